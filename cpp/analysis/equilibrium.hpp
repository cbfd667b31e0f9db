#pragma once

#include <span>
#include <vector>

#include "../model/grid.hpp"

namespace bosegas {

/// f_i = 1 / (exp(alpha e_i + beta) - q). A value that does not exist is not finite: alpha and
/// beta in a ground state, and all but the entropy for an empty gas.
struct Equilibrium {
  double alpha = NAN;
  double beta = NAN;
  double temperature = NAN;
  double condensate_fraction = NAN;
  double entropy = 0;
  bool condensed = false;
  std::vector<double> occupation;  ///< At every level of the grid.
};

/// The state of greatest entropy with the mass and energy of `occupation`, on the same levels.
/// A `nearby` equilibrium shortens the search.
Equilibrium discrete_equilibrium(const Grid& grid, const Gas& gas,
                                 std::span<const double> occupation,
                                 const Equilibrium* nearby = nullptr);

}  // namespace bosegas
