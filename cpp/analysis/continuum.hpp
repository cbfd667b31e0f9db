#pragma once

#include <cmath>

#include "../model/gas.hpp"

namespace bosegas {

/// rho f = rho / (exp(alpha e + beta) - q) + condensate_mass delta(e): for bosons, the paper's
/// generalized Bose-Einstein state. In a ground state alpha and beta are not finite.
struct ContinuousEquilibrium {
  double alpha = NAN;
  double beta = NAN;
  double temperature = 0;
  double condensate_mass = 0;
  double condensate_fraction = 0;
};

/// The equilibrium on [0, max_energy]. Throws InputError where no state has this mass and energy.
ContinuousEquilibrium continuous_equilibrium(const Gas& gas, double mass, double energy,
                                             double max_energy = INFINITY);

}  // namespace bosegas
