#pragma once

#include "../scenario/scenario.hpp"

namespace bosegas {

/// The scenario, starting from a step that has this mass and energy on its grid. The grid's range
/// is changed only if it could not hold the gas, or could not resolve it. Throws InputError.
Scenario gas_with(Scenario scenario, double mass, double energy);

}  // namespace bosegas
