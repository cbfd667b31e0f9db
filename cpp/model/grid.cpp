#include "grid.hpp"

#include <algorithm>

namespace bosegas {

Grid::Grid(GridSettings settings, const DensityOfStates& states)
    : settings(settings), spacing(settings.max_energy / settings.points) {
  const double offset = settings.rule == GridRule::midpoint ? 0.5 : 0;
  for (int i = 0; i < settings.points; ++i) {
    levels.push_back((i + offset) * spacing);
    density.push_back(states(levels.back()));
  }
  lowest = density[0] > 0 ? 0 : 1;
}

std::size_t Grid::levels_below(double energy) const {
  return std::lower_bound(levels.begin(), levels.end(), energy) - levels.begin();
}

double Grid::mass(std::span<const double> occupation) const {
  double sum = 0;
  for (std::size_t i = lowest; i < occupation.size(); ++i) sum += density[i] * occupation[i];
  return spacing * sum;
}

double Grid::energy(std::span<const double> occupation) const {
  double sum = 0;
  for (std::size_t i = lowest; i < occupation.size(); ++i) {
    sum += density[i] * levels[i] * occupation[i];
  }
  return spacing * sum;
}

}  // namespace bosegas
