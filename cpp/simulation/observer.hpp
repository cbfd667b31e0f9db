#pragma once

#include <memory>
#include <span>

#include "../scenario/scenario.hpp"
#include "frame.hpp"
#include "trapped_gas.hpp"

namespace bosegas {

/// Turns states into frames, and watches for the critical time.
class Observer {
 public:
  /// `occupation` is the gas at t = 0, before any cut.
  Observer(const Scenario& scenario, const Grid& grid, std::span<const double> occupation);

  Frame frame(const TrappedGas& system, const OdePoint& point);

  /// Call after every step and restart; locates the onset of condensation within the last step.
  void watch(const Grid& grid, const Stepper& stepper);

  /// That of the last frame; for a closed gas, the one it is heading for.
  const Equilibrium& equilibrium() const { return *equilibrium_; }
  double initial_mass() const { return initial_mass_; }

 private:
  void add_thermometry(Frame& frame) const;

  Gas gas_;
  Extrapolation extrapolation_;
  bool open_;
  double initial_mass_;
  double initial_energy_;
  double critical_time_ = NAN;
  std::shared_ptr<const Equilibrium> equilibrium_;
};

}  // namespace bosegas
