#include "regrid.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "../analysis/indicators.hpp"
#include "../model/thermal.hpp"

namespace bosegas {
namespace {

double sum_of(const std::vector<double>& terms) {
  return std::accumulate(terms.begin(), terms.end(), 0.0);
}

/// f at `energy` over f at `level`, with the exponent linear through that level and a neighbour.
double thermal_ratio(const Grid& grid, std::span<const double> f, std::size_t level, double energy,
                     Statistics statistics) {
  const bool upward = level == grid.lowest || (energy > grid.levels[level] && level + 1 < f.size());
  const std::size_t other = upward ? level + 1 : level - 1;
  if (other >= f.size()) return 1;
  const double here = exponent_from_occupation(statistics, f[level]);
  const double there = exponent_from_occupation(statistics, f[other]);
  if (!std::isfinite(here) || !std::isfinite(there)) return 1;
  const double share = (energy - grid.levels[level]) / (grid.levels[other] - grid.levels[level]);
  const double ratio = occupation_or_infinity(statistics, std::lerp(here, there, share)) / f[level];
  return std::clamp(ratio, 1e-30, 1e30);
}

/// f of the cloud at this height above a condensate, over the condensate's f.
double cloud_ratio(const Grid& grid, std::span<const double> f, double height) {
  const auto exponent = [&](std::size_t level) {
    return exponent_from_occupation(Statistics::bose, std::max(f[level], 1e-300));
  };
  const double g =
      std::lerp(exponent(grid.lowest), exponent(grid.lowest + 1), height / grid.spacing);
  return occupation_from_exponent(Statistics::bose, g) / f[grid.lowest];
}

double spill_upward(std::vector<double>& occupation, const Grid& grid) {
  double excess = 0;
  for (std::size_t i = grid.lowest; i < occupation.size(); ++i) {
    const double wanted = occupation[i] + excess / grid.capacity(i);
    occupation[i] = std::min(wanted, 1.0);
    excess = (wanted - occupation[i]) * grid.capacity(i);
  }
  return excess;
}

}  // namespace

Regridded regrid(const Grid& from, std::span<const double> occupation, const Grid& to,
                 std::size_t count, Statistics statistics) {
  Regridded result{std::vector<double>(count)};
  if (to.lowest > 0) result.occupation[0] = occupation[0];
  const double touching = (from.spacing + to.spacing) / 2;
  const std::size_t lowest = from.lowest;
  const bool condensed = statistics == Statistics::bose && occupation.size() > lowest + 1 &&
                         distance_to_onset(from, occupation[lowest], occupation[lowest + 1]) <= 0;
  std::vector<double> weights;
  for (std::size_t i = from.lowest; i < occupation.size(); ++i) {
    const double centre = from.levels[i];
    // The margin keeps out cells that only touch.
    const double reach = touching * (1 - 1e-9);
    const std::size_t first = std::clamp(to.levels_below(centre - reach), to.lowest, count - 1);
    const std::size_t end = std::clamp(to.levels_below(centre + reach), first + 1, count);
    const bool condensate = condensed && i == lowest;
    weights.clear();
    for (std::size_t k = first; k < end; ++k) {
      const double overlap = std::clamp(touching - std::abs(to.levels[k] - centre), 1e-9 * touching,
                                        std::min(from.spacing, to.spacing));
      const double ratio = condensate
                               ? cloud_ratio(from, occupation, to.levels[k] - to.levels[first])
                               : thermal_ratio(from, occupation, i, to.levels[k], statistics);
      weights.push_back(overlap * to.density[k] * ratio);
    }
    // The condensate takes all that the cloud in its cell leaves.
    if (condensate) weights[0] += std::max(from.capacity(i) - sum_of(weights), 0.0);
    const double total = sum_of(weights);
    for (std::size_t k = first; k < end; ++k) {
      result.occupation[k] +=
          occupation[i] * (from.capacity(i) / to.capacity(k)) * (weights[k - first] / total);
    }
  }
  if (statistics == Statistics::fermi) result.spilled_mass = spill_upward(result.occupation, to);
  return result;
}

}  // namespace bosegas
