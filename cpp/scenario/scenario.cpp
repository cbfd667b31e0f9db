#include "scenario.hpp"

namespace bosegas {

Gas gas_of(const Scenario& scenario) {
  if (scenario.lab) return laboratory_gas(*scenario.lab, scenario.trap.kind, scenario.statistics);
  return {scenario.statistics, density_of_states(scenario.trap.kind, scenario.trap.exponent)};
}

}  // namespace bosegas
