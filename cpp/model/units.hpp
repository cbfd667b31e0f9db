#pragma once

#include <array>
#include <string>
#include <string_view>

#include "gas.hpp"

namespace bosegas {

struct Atom {
  std::string_view name;
  double mass_u;
  double scattering_length_a0;
};

/// Potassium's scattering length is tunable; 50 is a typical working value.
inline constexpr std::array<Atom, 3> kAtoms{{
    {"Rb-87", 86.909180531, 100.4},
    {"Na-23", 22.989769282, 54.54},
    {"K-39", 38.963706486, 50},
}};

struct Lab {
  std::string atom{kAtoms[0].name};  ///< Empty where the mass was given instead.
  double mass_u = kAtoms[0].mass_u;
  double scattering_length_a0 = kAtoms[0].scattering_length_a0;
  std::array<double, 3> trap_hz{100, 100, 100};
  double volume_um3 = 1e5;
};

/// The gas with energies in nK, times in seconds and mass in atoms. The trap is harmonic or a box.
Gas laboratory_gas(const Lab& lab, TrapKind trap, Statistics statistics);

}  // namespace bosegas
