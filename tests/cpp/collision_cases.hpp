#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <ostream>
#include <string>
#include <vector>

#include "collision/collision.hpp"
#include "collision/plain_sweep.hpp"
#include "collision/sweep.hpp"

namespace bosegas::collision_cases {

struct Method {
  std::string name;
  std::function<std::unique_ptr<CollisionOperator>(CollisionSetup)> make;
  /// Whether its rounding scales with the largest term anywhere, not with each level's own terms.
  bool rounds_absolutely = false;
};

inline void PrintTo(const Method& method, std::ostream* out) { *out << method.name; }

/// Every method, with the tuned sweep in each instruction set that this processor runs.
inline std::vector<Method> all_methods() {
  const auto by_factory = [](CollisionMethod method) {
    return [method](const CollisionSetup& setup) { return make_collision_operator(method, setup); };
  };
  std::vector<Method> methods{{"direct", by_factory(CollisionMethod::direct)},
                              {"fft", by_factory(CollisionMethod::fft), true},
                              {"sweep", by_factory(CollisionMethod::sweep)},
                              {"plain_sweep", make_plain_sweep}};
  for (const sweep::InstructionSet set : sweep::supported_instruction_sets()) {
    methods.push_back({"sweep_" + std::string(set.name),
                       [set](const CollisionSetup& setup) { return make_sweep(setup, set); }});
  }
  return methods;
}

constexpr Statistics kAllStatistics[] = {Statistics::bose, Statistics::fermi,
                                         Statistics::classical};
/// Level i lies at i plus one of these.
constexpr double kMidpoint = 0.5;
constexpr double kRectangle = 0;

/// rho = e^exponent / 2, on levels one unit apart.
inline CollisionSetup power_law(Statistics statistics, double exponent, double offset,
                                std::size_t levels) {
  CollisionSetup setup{statistics, {}, 1};
  for (std::size_t i = 0; i < levels; ++i) {
    setup.density.push_back(std::pow(static_cast<double>(i) + offset, exponent) / 2);
  }
  return setup;
}

inline std::vector<double> rates(CollisionOperator& collisions, const std::vector<double>& f,
                                 bool open = false) {
  // A method must overwrite whatever it finds.
  std::vector<double> rate(open ? 2 * f.size() - 1 : f.size(), std::nan(""));
  collisions.evaluate(f, rate);
  return rate;
}

/// NaN if any difference is, so that no bound on it holds.
inline double largest_difference(const std::vector<double>& a, const std::vector<double>& b) {
  double largest = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const double difference = std::abs(a[i] - b[i]);
    if (std::isnan(difference)) return difference;
    largest = std::max(largest, difference);
  }
  return largest;
}

inline double largest_magnitude(const std::vector<double>& values) {
  return largest_difference(values, std::vector<double>(values.size(), 0));
}

struct GainAndLoss {
  long double gain = 0;
  long double loss = 0;
};

/// The collision sum as printed, in long double, sharing no code or algebra with the methods.
/// It omits the collisions that change nothing, which would only inflate gain and loss alike.
inline std::vector<GainAndLoss> printed_sum(const CollisionSetup& setup,
                                            const std::vector<double>& occupation, bool open) {
  const std::size_t levels = open ? 2 * occupation.size() - 1 : occupation.size();
  std::vector<long double> padded(occupation.begin(), occupation.end());
  padded.resize(levels, 0);
  const long double* f = padded.data();
  const double* rho = setup.density.data();
  const long double q = quantum_sign(setup.statistics);
  std::vector<GainAndLoss> terms(levels);
  for (std::size_t i = 0; i < levels; ++i) {
    GainAndLoss sum;
    for (std::size_t j = 0; j < levels && i + j < 2 * occupation.size(); ++j) {
      for (std::size_t k = i + j < levels ? 0 : i + j + 1 - levels; k <= i + j && k < levels; ++k) {
        const std::size_t l = i + j - k;
        if (k == i || l == i) continue;
        const std::size_t least = std::min(std::min(i, j), std::min(k, l));
        const long double weight = least == i ? 1 : static_cast<long double>(rho[least]) / rho[i];
        sum.gain += weight * f[k] * f[l] * (1 + q * f[i]) * (1 + q * f[j]);
        sum.loss += weight * f[i] * f[j] * (1 + q * f[k]) * (1 + q * f[l]);
      }
    }
    terms[i] = {setup.prefactor * sum.gain, setup.prefactor * sum.loss};
  }
  return terms;
}

}  // namespace bosegas::collision_cases
