#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "gas.hpp"

namespace bosegas {

enum class GridRule { midpoint, rectangle };

struct GridSettings {
  int points = 320;
  double max_energy = 10;
  GridRule rule = GridRule::midpoint;
};

/// Equally spaced energy levels. Sums take an occupation of the lowest levels, up to all of them.
struct Grid {
  Grid(GridSettings settings, const DensityOfStates& states);

  std::size_t size() const { return levels.size(); }
  std::size_t levels_below(double energy) const;
  /// The mass of level i when its occupation is 1.
  double capacity(std::size_t i) const { return spacing * density[i]; }
  double mass(std::span<const double> occupation) const;
  double energy(std::span<const double> occupation) const;

  GridSettings settings;
  double spacing;
  std::vector<double> levels;
  std::vector<double> density;
  /// The lowest level that can hold mass: 1 where level 0 is a passenger with rho = 0, else 0.
  std::size_t lowest;
};

}  // namespace bosegas
