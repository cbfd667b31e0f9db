#pragma once

#include "result.hpp"

// The Gaussian's relaxation at N = 40.
namespace bosegas::paper {

Result stationary_state(const Progress& progress);
Result trend_to_equilibrium(const Progress& progress);
Result extrapolation_table(const Progress& progress);

}  // namespace bosegas::paper
