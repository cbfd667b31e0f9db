#pragma once

#include "collision.hpp"

namespace bosegas {

/// The collision sum in O(N^2) time and O(N) memory, as simple loops left to the compiler's
/// vectoriser: the readable form of the sweep, and the baseline for the tuned one.
///
/// Pairs of levels (m, j), m <= j, collide only with pairs (m', j') of the same total h = m + j,
/// with the bracket p' v - p v' and the weight rho of the smaller of m and m'. So two running sums
/// for each h, of p' and of v', serve every pair. An ascending pass over m collects m' < m, and a
/// descending one m' > m. Taking the second as a total less the first would lose the tail's digits.
std::unique_ptr<CollisionOperator> make_plain_sweep(CollisionSetup setup);

}  // namespace bosegas
