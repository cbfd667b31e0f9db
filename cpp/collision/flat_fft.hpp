#pragma once

#include "collision.hpp"

namespace bosegas {

/// For a constant density only: the double convolution of the remark that closes section 2.4 of
/// Markowich and Pareschi (2004), in O(N log N).
std::unique_ptr<CollisionOperator> make_flat_fft(const CollisionSetup& setup);

}  // namespace bosegas
