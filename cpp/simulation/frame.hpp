#pragma once

#include <cmath>
#include <memory>
#include <vector>

#include "../analysis/equilibrium.hpp"
#include "../model/grid.hpp"

namespace bosegas {

/// The numbers of one frame, in the scenario's units; docs/command-line.md defines each.
/// One that does not exist or has diverged is not finite.
struct Readings {
  double time = 0;
  double mass = 0;
  double energy = 0;
  double entropy = 0;
  double entropy_production = NAN;
  double condensate_fraction = NAN;
  double lowest_level_share = NAN;
  double indicator = NAN;
  double f_at_zero = NAN;
  double critical_time = NAN;
  double temperature = NAN;
  double critical_temperature = NAN;
  double temperature_ratio = NAN;
  double phase_space_density = NAN;
  double collision_rate = NAN;
  double cut = NAN;
  double lost_mass = 0;
  double lost_energy = 0;
  double regrid_energy = 0;
  double mass_drift = 0;
  double energy_drift = 0;
  double evaluations = 0;
};

/// Frames share a grid and an equilibrium for as long as these hold.
struct Frame : Readings {
  std::shared_ptr<const Grid> grid;
  std::vector<double> occupation;  ///< 0 above the cut; a diverged passenger level is infinite.
  std::shared_ptr<const Equilibrium> equilibrium;
};

}  // namespace bosegas
