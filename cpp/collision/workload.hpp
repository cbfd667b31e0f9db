#pragma once

#include <string_view>

#include "collision.hpp"

namespace bosegas {

/// The evaluation that every speed figure times: the start of the paper's condensation test.
class Workload {
 public:
  /// Takes the arguments of seconds_per_evaluation, and throws as it does.
  Workload(std::string_view method, int points);

  void evaluate() { collisions_->evaluate(occupation_, rate_); }

 private:
  std::unique_ptr<CollisionOperator> collisions_;
  std::vector<double> occupation_;
  std::vector<double> rate_;
};

}  // namespace bosegas
