#pragma once

#include <cmath>

namespace bosegas {

enum class Statistics { bose, fermi, classical };

/// q in the factor (1 + q f) that enhances or blocks scattering into an occupied level.
constexpr double quantum_sign(Statistics statistics) {
  if (statistics == Statistics::classical) return 0;
  return statistics == Statistics::bose ? 1 : -1;
}

/// The equilibrium occupation 1 / (e^g - q), where g = alpha e + beta. Bosons need g > 0.
inline double occupation_from_exponent(Statistics statistics, double exponent) {
  if (statistics == Statistics::classical || exponent > 40) return std::exp(-exponent);
  return 1 / (statistics == Statistics::bose ? std::expm1(exponent) : std::exp(exponent) + 1);
}

/// g = ln(1/f + q): the inverse of occupation_from_exponent, and the derivative of the entropy.
inline double exponent_from_occupation(Statistics statistics, double occupation) {
  if (statistics == Statistics::bose && occupation > 1) return std::log1p(1 / occupation);
  return std::log1p(quantum_sign(statistics) * occupation) - std::log(occupation);
}

}  // namespace bosegas
