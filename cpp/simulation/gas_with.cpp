#include "gas_with.hpp"

#include <algorithm>
#include <cmath>

#include "../model/input_error.hpp"
#include "../model/roots.hpp"
#include "../model/text.hpp"

namespace bosegas {
namespace {

double range_for(double mean_energy, double range, const Gas& gas) {
  // A condensed gas has about (p + 1) T per thermal atom; its tail needs some 12 T.
  const double wanted = 24 * mean_energy / (gas.density.exponent + 1);
  if (range >= 0.75 * wanted && range <= 3 * wanted) return range;
  const double unit = std::pow(10, std::floor(std::log10(wanted)));
  return std::ceil(wanted / unit) * unit;
}

}  // namespace

Scenario gas_with(Scenario scenario, double mass, double energy) {
  const std::string request = "mass " + brief(mass, 4) + " and energy " + brief(energy, 4);
  if (!(mass > 0 && energy > 0 && std::isfinite(mass) && std::isfinite(energy))) {
    throw InputError("initial", "No gas has " + request + ": both must be positive.");
  }
  const Gas gas = gas_of(scenario);
  if (scenario.cut.empty()) {
    scenario.grid.max_energy = range_for(energy / mass, scenario.grid.max_energy, gas);
  }
  const Grid grid(scenario.grid, gas.density);
  StepShape step;
  std::vector<double> occupation;
  const auto shortfall = [&](double log_edge) {
    step.edge = std::exp(log_edge);
    occupation = initial_occupation({step, {}}, grid, gas.statistics);
    return std::log(energy / mass * grid.mass(occupation) / grid.energy(occupation));
  };
  const double least = std::log(grid.spacing / 10);
  const double most = std::log(100 * scenario.grid.max_energy);
  if (std::abs(shortfall(root_of_decreasing(shortfall, {least, 1, least, most}))) > 1e-9) {
    throw InputError("grid.max_energy", "No step on this grid has " + request + ".");
  }
  step.height = mass / grid.mass(occupation);
  if (gas.statistics == Statistics::fermi && step.height > 1) {
    throw InputError("initial", "A step with " + request + " needs an occupation of " +
                                    brief(step.height, 3) +
                                    ", but fermions allow 1. Choose less mass or more energy.");
  }
  scenario.initial = {step, {}};
  scenario.name.clear();
  validate(scenario);
  return scenario;
}

}  // namespace bosegas
