#pragma once

#include "collision.hpp"

namespace bosegas {

/// The fast algorithm of Markowich and Pareschi (2004), section 2.4, in O(N^2 log N): at each
/// level, one shortened convolution for each region of the sum in which rho_min has one form.
/// Its rounding is absolute, about 1e-16 of the largest term.
std::unique_ptr<CollisionOperator> make_regional_fft(CollisionSetup setup);

}  // namespace bosegas
