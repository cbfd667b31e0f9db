#include "workload.hpp"

#include <cmath>
#include <numbers>
#include <stdexcept>
#include <string>
#include <utility>

#include "plain_sweep.hpp"

namespace bosegas {

std::unique_ptr<CollisionOperator> make_named_operator(std::string_view method,
                                                       CollisionSetup setup) {
  if (method == "plain_sweep") return make_plain_sweep(std::move(setup));
  if (method == "sweep") return make_collision_operator(CollisionMethod::sweep, std::move(setup));
  if (method == "fft") return make_collision_operator(CollisionMethod::fft, std::move(setup));
  if (method == "direct") return make_collision_operator(CollisionMethod::direct, std::move(setup));
  throw std::invalid_argument("the method is \"" + std::string(method) +
                              "\"; it must be sweep, plain_sweep, fft or direct");
}

Workload standard_workload(int points) {
  constexpr int kMaxPoints = 65536;
  if (points < 1 || points > kMaxPoints) {
    throw std::invalid_argument("the number of points is " + std::to_string(points) +
                                "; it must be from 1 to " + std::to_string(kMaxPoints));
  }
  const double spacing = 10.0 / points;
  Workload workload{
      {Statistics::bose, {}, spacing * spacing}, {}, static_cast<std::size_t>(points)};
  for (int i = 0; i < points; ++i) {
    const double energy = (i + 0.5) * spacing;
    workload.setup.density.push_back(energy * energy / 2);
    workload.occupation.push_back(2 / std::numbers::pi * std::atan(std::exp(5 - 4 * energy)));
  }
  return workload;
}

}  // namespace bosegas
