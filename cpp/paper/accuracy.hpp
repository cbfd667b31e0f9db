#pragma once

#include "../simulation/frame.hpp"
#include "result.hpp"

namespace bosegas::paper {

/// The relative L1 distance of f from a finer run's, read at the coarse levels through a spline.
double relative_error(const Frame& coarse, const Frame& fine);

/// Figures 2 and 3.
Result accuracy(const Progress& progress);

}  // namespace bosegas::paper
