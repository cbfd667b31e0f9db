#include "evaporation.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "regrid.hpp"

namespace bosegas {
namespace {

constexpr double kSmallestRange = 0x1p-20;

}  // namespace

void drop_levels_from(TrapContents& contents, std::size_t count) {
  const Grid& grid = *contents.grid;
  for (std::size_t i = std::max(count, grid.lowest); i < contents.occupation.size(); ++i) {
    const double mass = grid.capacity(i) * contents.occupation[i];
    contents.losses.mass += mass;
    contents.losses.energy += mass * grid.levels[i];
  }
  contents.occupation.resize(count);
}

CutSchedule::Event Evaporation::next_event(const Grid& grid, std::size_t levels_in_use) const {
  const double top_level = levels_in_use > 0 ? grid.levels[levels_in_use - 1] : -1;
  const double next_level =
      levels_in_use < grid.size() ? grid.levels[levels_in_use] : grid.settings.max_energy;
  return schedule_.next_event(std::max(top_level, halving_energy(grid)),
                              std::nextafter(next_level, INFINITY));
}

void Evaporation::apply(const CutSchedule::Event& event, TrapContents& contents) {
  schedule_.pass(event);
  const Grid& grid = *contents.grid;
  drop_levels_from(contents, grid.levels_below(event.energy));
  if (contents.occupation.size() <= grid.lowest) return;
  if (event.energy <= halving_energy(grid)) {
    rescale(contents, 0.5, event.energy);
  } else if (event.energy > grid.settings.max_energy) {
    rescale(contents, 2, event.energy);
  }
}

double Evaporation::halving_energy(const Grid& grid) const {
  const double range = grid.settings.max_energy;
  return range > kSmallestRange * depth_ ? range / 2 : -1;
}

void Evaporation::rescale(TrapContents& contents, double factor, double cut) const {
  GridSettings settings = contents.grid->settings;
  settings.max_energy *= factor;
  auto grid = std::make_shared<const Grid>(settings, gas_.density);
  Regridded moved =
      regrid(*contents.grid, contents.occupation, *grid, grid->levels_below(cut), gas_.statistics);
  const double spilled_energy = moved.spilled_mass * cut;
  contents.losses.mass += moved.spilled_mass;
  contents.losses.energy += spilled_energy;
  contents.losses.regrid_energy +=
      contents.grid->energy(contents.occupation) - grid->energy(moved.occupation) - spilled_energy;
  contents.grid = std::move(grid);
  contents.occupation = std::move(moved.occupation);
}

}  // namespace bosegas
