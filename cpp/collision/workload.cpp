#include "workload.hpp"

#include <cmath>
#include <numbers>
#include <stdexcept>
#include <string>
#include <utility>

#include "plain_sweep.hpp"

namespace bosegas {
namespace {

constexpr int max_points = 65536;

std::unique_ptr<CollisionOperator> make_named(std::string_view method, CollisionSetup setup) {
  if (method == "plain_sweep") return make_plain_sweep(std::move(setup));
  if (method == "sweep") return make_collision_operator(CollisionMethod::sweep, std::move(setup));
  if (method == "fft") return make_collision_operator(CollisionMethod::fft, std::move(setup));
  if (method == "direct") return make_collision_operator(CollisionMethod::direct, std::move(setup));
  throw std::invalid_argument("the method is \"" + std::string(method) +
                              "\"; it must be sweep, plain_sweep, fft or direct");
}

}  // namespace

Workload::Workload(std::string_view method, int points) {
  if (points < 1 || points > max_points) {
    throw std::invalid_argument("the number of points is " + std::to_string(points) +
                                "; it must be from 1 to " + std::to_string(max_points));
  }
  const double spacing = 10.0 / points;
  CollisionSetup setup{Statistics::bose, {}, spacing * spacing};
  for (int i = 0; i < points; ++i) {
    const double energy = (i + 0.5) * spacing;
    setup.density.push_back(energy * energy / 2);
    occupation_.push_back(2 / std::numbers::pi * std::atan(std::exp(5 - 4 * energy)));
  }
  rate_.resize(occupation_.size());
  collisions_ = make_named(method, std::move(setup));
}

}  // namespace bosegas
