#pragma once

#include <vector>

#include "gas.hpp"

namespace bosegas {

/// Occupation against energy: at least two rows, with energies strictly rising from 0 or more.
struct Table {
  std::vector<double> energy;
  std::vector<double> occupation;

  /// Linear between rows and 0 outside them, except that the first value holds for one row's
  /// distance below it: a table of cell centres then reaches e = 0.
  double operator()(double at) const;

  /// The share of the table's mass above `max_energy`.
  double share_above(double max_energy, const DensityOfStates& density) const;
};

}  // namespace bosegas
