#include "table.hpp"

#include <algorithm>
#include <cmath>

namespace bosegas {

double Table::operator()(double at) const {
  // Lets a level meet the end row even when that row's energy was saved with fewer digits.
  constexpr double kRounding = 1e-6;
  if (at >= energy.back()) return at <= energy.back() * (1 + kRounding) ? occupation.back() : 0;
  if (at <= energy[0]) {
    return energy[0] - at <= (energy[1] - energy[0]) * (1 + kRounding) ? occupation[0] : 0;
  }
  const std::size_t above = std::upper_bound(energy.begin(), energy.end(), at) - energy.begin();
  const double share = (at - energy[above - 1]) / (energy[above] - energy[above - 1]);
  return std::lerp(occupation[above - 1], occupation[above], share);
}

double Table::share_above(double max_energy, const DensityOfStates& density) const {
  const auto mass_between = [&](double low, double high) {
    const auto at = [&](double e) { return density(e) * (*this)(e); };
    return high > low ? (high - low) * (at(low) + 4 * at((low + high) / 2) + at(high)) / 6 : 0;
  };
  double below = 0;
  double above = 0;
  for (std::size_t i = 1; i < energy.size(); ++i) {
    below += mass_between(energy[i - 1], std::min(energy[i], max_energy));
    above += mass_between(std::max(energy[i - 1], max_energy), energy[i]);
  }
  return above > 0 ? above / (below + above) : 0;
}

}  // namespace bosegas
