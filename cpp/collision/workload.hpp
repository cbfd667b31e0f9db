#pragma once

#include <cstddef>
#include <string_view>

#include "collision.hpp"

namespace bosegas {

/// The arguments of one evaluation.
struct Workload {
  CollisionSetup setup;
  std::vector<double> occupation;
  std::size_t rates;
};

/// What the speed figures time: the start of the paper's condensation test.
/// Throws std::invalid_argument unless `points` is from 1 to 65,536.
Workload standard_workload(int points);

/// Throws std::invalid_argument unless `method` is "sweep", "plain_sweep", "fft" or "direct".
std::unique_ptr<CollisionOperator> make_named_operator(std::string_view method,
                                                       CollisionSetup setup);

}  // namespace bosegas
