#pragma once

#include "collision.hpp"

namespace bosegas {

/// The triple sum, term by term, in O(N^3): the reference for the faster methods.
std::unique_ptr<CollisionOperator> make_direct_sum(CollisionSetup setup);

}  // namespace bosegas
