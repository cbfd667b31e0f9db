#pragma once

#include <cmath>

#include "statistics.hpp"

namespace bosegas {

enum class TrapKind { harmonic, box, flat, power };

/// rho(e) = coefficient e^exponent.
struct DensityOfStates {
  double coefficient = 0.5;
  double exponent = 2;

  double operator()(double energy) const { return coefficient * std::pow(energy, exponent); }
};

/// In model units. `exponent` counts for a power trap only.
DensityOfStates density_of_states(TrapKind kind, double exponent);

/// What the equation needs to know of the atoms and their trap, in the scenario's own units.
struct Gas {
  Statistics statistics = Statistics::bose;
  DensityOfStates density;
  double collision_strength = 1;  ///< Multiplies the collision sum: 1 / (energy^2 time).

  bool can_condense() const { return statistics == Statistics::bose && density.exponent > 0; }
};

}  // namespace bosegas
