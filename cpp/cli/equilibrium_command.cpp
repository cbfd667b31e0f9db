#include "../report/json_report.hpp"
#include "commands.hpp"
#include "files.hpp"
#include "terminal.hpp"

namespace bosegas::cli {

int equilibrium_command(const EquilibriumOptions& options) {
  const Gas gas =
      gas_of(read_scenario(options.file ? read_input(*options.file) : "{}", options.settings));
  const auto state = continuous_equilibrium(gas, options.mass, options.energy, options.max_energy);
  if (options.json) {
    print(to_json(state).dump() + "\n");
  } else {
    print(value_line("alpha", state.alpha) + value_line("beta", state.beta) +
          value_line("temperature", state.temperature) +
          value_line("condensate_mass", state.condensate_mass) +
          value_line("condensate_fraction", state.condensate_fraction));
  }
  return kDone;
}

}  // namespace bosegas::cli
