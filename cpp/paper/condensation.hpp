#pragma once

#include "result.hpp"

// The smoothed step's condensation.
namespace bosegas::paper {

Result mass_energy_plane(const Progress& progress);
Result indicator_growth(const Progress& progress);
Result approach_to_onset(const Progress& progress);
Result condensed_state(const Progress& progress);
Result rising_peak(const Progress& progress);

}  // namespace bosegas::paper
