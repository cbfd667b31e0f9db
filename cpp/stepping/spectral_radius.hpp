#pragma once

#include <vector>

#include "stepper.hpp"

namespace bosegas {

/// The Jacobian's largest eigenvalue in size, by power iteration on differences of the rate.
/// Each estimate starts from the last one's eigenvector, and then costs one or two evaluations.
class SpectralRadius {
 public:
  double estimate(OdeSystem& system, const OdePoint& point);

 private:
  std::vector<double> direction_;
  std::vector<double> probe_;
  std::vector<double> probe_rate_;
  double last_ = 0;
};

}  // namespace bosegas
