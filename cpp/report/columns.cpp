#include "columns.hpp"

namespace bosegas {
namespace {

constexpr auto kColumns = std::to_array<Column>({
    {"time", &Readings::time, "s"},
    {"mass", &Readings::mass, "atoms"},
    {"energy", &Readings::energy, "nK"},
    {"entropy", &Readings::entropy, "k_B"},
    {"entropy_production", &Readings::entropy_production, "k_B/s"},
    {"condensate_fraction", &Readings::condensate_fraction, ""},
    {"lowest_level_share", &Readings::lowest_level_share, ""},
    {"indicator", &Readings::indicator, ""},
    {"f_at_zero", &Readings::f_at_zero, ""},
    {"critical_time", &Readings::critical_time, "s"},
    {"temperature", &Readings::temperature, "nK"},
    {"critical_temperature", &Readings::critical_temperature, "nK"},
    {"temperature_ratio", &Readings::temperature_ratio, ""},
    {"phase_space_density", &Readings::phase_space_density, ""},
    {"collision_rate", &Readings::collision_rate, "1/s"},
    {"cut", &Readings::cut, "nK"},
    {"lost_mass", &Readings::lost_mass, "atoms"},
    {"lost_energy", &Readings::lost_energy, "nK"},
    {"regrid_energy", &Readings::regrid_energy, "nK"},
    {"mass_drift", &Readings::mass_drift, ""},
    {"energy_drift", &Readings::energy_drift, ""},
    {"evaluations", &Readings::evaluations, ""},
});
static_assert(kColumns.size() * sizeof(double) == sizeof(Readings), "Give each reading a column.");

std::string with_unit(const std::string& name, const std::string& lab_unit,
                      const Scenario& scenario) {
  if (lab_unit.empty()) return name;
  return name + " (" + (scenario.lab ? lab_unit : "model units") + ")";
}

}  // namespace

std::span<const Column> columns() { return kColumns; }

std::string header_of(const Column& column, const Scenario& scenario) {
  return with_unit(column.name, column.lab_unit, scenario);
}

std::array<std::string, 2> distribution_header(const Scenario& scenario) {
  return {with_unit("energy", "nK", scenario), "occupation"};
}

}  // namespace bosegas
