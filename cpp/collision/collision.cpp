#include "collision.hpp"

#include <utility>

#include "direct.hpp"
#include "plain_sweep.hpp"

namespace bosegas {

std::unique_ptr<CollisionOperator> make_collision_operator(CollisionMethod method,
                                                           CollisionSetup setup) {
  if (method == CollisionMethod::sweep) return make_plain_sweep(std::move(setup));
  return make_direct_sum(std::move(setup));
}

}  // namespace bosegas
