#include "units.hpp"

#include <cmath>
#include <numbers>

namespace bosegas {
namespace {

using std::numbers::pi;

// CODATA 2018, in SI units.
constexpr double kHbar = 1.054571817e-34;
constexpr double kNanokelvin = 1.380649e-23 * 1e-9;
constexpr double kAtomicMass = 1.66053906660e-27;
constexpr double kBohrRadius = 5.29177210903e-11;
constexpr double kHbarCubed = kHbar * kHbar * kHbar;

DensityOfStates harmonic_states(const std::array<double, 3>& frequencies) {
  double quanta = 1;
  for (const double hertz : frequencies) quanta *= kHbar * 2 * pi * hertz / kNanokelvin;
  return {1 / (2 * quanta), 2};
}

DensityOfStates box_states(double volume, double mass) {
  return {volume * std::pow(mass * kNanokelvin, 1.5) / (std::numbers::sqrt2 * pi * pi * kHbarCubed),
          0.5};
}

}  // namespace

Gas laboratory_gas(const Lab& lab, TrapKind trap, Statistics statistics) {
  const double mass = lab.mass_u * kAtomicMass;
  const double length = lab.scattering_length_a0 * kBohrRadius;
  // Identical fermions have no s-wave collisions, so they stand for an equal two-spin mixture.
  const double cross_section = (statistics == Statistics::fermi ? 4 : 8) * pi * length * length;
  return {statistics,
          trap == TrapKind::box ? box_states(lab.volume_um3 * 1e-18, mass)
                                : harmonic_states(lab.trap_hz),
          mass * cross_section * kNanokelvin * kNanokelvin / (pi * pi * kHbarCubed)};
}

}  // namespace bosegas
