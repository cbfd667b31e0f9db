#include "gas.hpp"

#include <numbers>

namespace bosegas {

DensityOfStates density_of_states(TrapKind kind, double exponent) {
  if (kind == TrapKind::harmonic) return {0.5, 2};
  if (kind == TrapKind::box) return {4 * std::numbers::pi * std::numbers::sqrt2, 0.5};
  return {1, kind == TrapKind::flat ? 0 : exponent};
}

}  // namespace bosegas
