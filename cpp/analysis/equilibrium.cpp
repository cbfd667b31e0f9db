#include "equilibrium.hpp"

#include <cmath>

#include "../model/thermal.hpp"
#include "indicators.hpp"
#include "moments.hpp"
#include "thermal_fit.hpp"

namespace bosegas {
namespace {

/// The occupied levels as seen from the end at which the equilibrium is fullest.
struct Orientation {
  const Grid& grid;
  std::size_t count;
  bool inverted;

  double origin() const { return grid.levels[inverted ? count - 1 : grid.lowest]; }
  double sign() const { return inverted ? -1 : 1; }
  double distance(std::size_t i) const { return sign() * (grid.levels[i] - origin()); }

  ThermalTotals totals(std::span<const double> occupation) const {
    ThermalTotals sum{};
    for (std::size_t i = grid.lowest; i < count; ++i) {
      const double mass = grid.capacity(i) * occupation[i];
      sum.mass += mass;
      sum.moment += mass * distance(i);
    }
    return sum;
  }
};

/// At infinite temperature f is the same at every level; a gas hotter than that is inverted.
bool is_inverted(const Grid& grid, std::span<const double> occupation) {
  const std::vector<double> uniform(occupation.size(), 1);
  return grid.energy(occupation) / grid.mass(occupation) >
         grid.energy(uniform) / grid.mass(uniform);
}

ThermalExponent first_guess(const Orientation& view, ThermalTotals wanted,
                            const Equilibrium* nearby) {
  if (nearby != nullptr && nearby->alpha * view.sign() > 0) {
    const double offset = nearby->alpha * view.origin() + nearby->beta;
    if (offset > 0) return {std::abs(nearby->alpha), offset};
  }
  return {1 / (wanted.moment / wanted.mass + view.grid.spacing), 1};
}

Equilibrium maximise_entropy(const Orientation& view, Statistics statistics, ThermalTotals wanted,
                             const Equilibrium* nearby) {
  const Grid& grid = view.grid;
  Equilibrium result;
  result.occupation = ground_state(grid, view.count, statistics, wanted.mass, view.inverted);
  if (wanted.moment <= view.totals(result.occupation).moment * (1 + 1e-14)) {
    result.temperature = 0;
    return result;
  }
  const auto fill = [&](ThermalExponent g) {
    for (std::size_t i = 0; i < view.count; ++i) {
      result.occupation[i] =
          occupation_or_infinity(statistics, g.slope * view.distance(i) + g.offset);
    }
    return view.totals(result.occupation);
  };
  // A gas with f = 1e30 everywhere has exponents, and so slopes, that small.
  const ThermalFit fit{statistics, fill, 1e-50 / grid.settings.max_energy,
                       kFrozenExponent / grid.spacing};
  const ThermalExponent g = fit.solve(wanted, first_guess(view, wanted, nearby));
  fill(g);
  const bool uniform = g.slope * grid.settings.max_energy < 1e-13 * std::abs(g.offset);
  result.alpha = uniform ? 0 : view.sign() * g.slope;
  result.beta = g.offset - result.alpha * view.origin();
  result.temperature = 1 / result.alpha;
  return result;
}

}  // namespace

Equilibrium discrete_equilibrium(const Grid& grid, const Gas& gas,
                                 std::span<const double> occupation, const Equilibrium* nearby) {
  const double mass = grid.mass(occupation);
  Equilibrium result;
  if (mass > 0) {
    const Orientation view{grid, occupation.size(), is_inverted(grid, occupation)};
    result = maximise_entropy(view, gas.statistics, view.totals(occupation), nearby);
  }
  result.occupation.resize(grid.size());
  if (mass <= 0) return result;

  const std::vector<double>& f = result.occupation;
  result.entropy = entropy_balance(grid, gas.statistics, f).entropy;
  result.condensate_fraction = gas.can_condense() ? lowest_level_share(grid, f, mass) : 0;
  result.condensed =
      gas.can_condense() && distance_to_onset(grid, f[grid.lowest], f[grid.lowest + 1]) <= 0;
  return result;
}

}  // namespace bosegas
