#pragma once

#include "../model/gas.hpp"
#include "thermal_fit.hpp"

namespace bosegas {

/// The mass and moment of a continuous thermal state on [0, max_energy], which may be infinite.
/// With `inverted`, the exponent and the moment are measured down from max_energy.
/// For bosons the offset must be positive.
ThermalTotals thermal_integrals(const Gas& gas, double max_energy, bool inverted,
                                ThermalExponent exponent);

}  // namespace bosegas
