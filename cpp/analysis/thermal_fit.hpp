#pragma once

#include <functional>

#include "../model/statistics.hpp"

namespace bosegas {

/// The exponent g = slope x + offset of a thermal state, where x is the distance in energy from
/// its fullest end. Measured so, a negative temperature is the same problem as a positive one, and
/// an offset of 1e-300 keeps its digits.
struct ThermalExponent {
  double slope;
  double offset;
};

struct ThermalTotals {
  double mass;
  double moment;  ///< The sum of mass times x.
};

struct ThermalFit {
  Statistics statistics;
  std::function<ThermalTotals(ThermalExponent)> totals_of;
  double least_slope;
  double greatest_slope;

  /// The state with these totals, or the nearest one within the slopes allowed.
  ThermalExponent solve(ThermalTotals wanted, ThermalExponent guess) const;
};

}  // namespace bosegas
