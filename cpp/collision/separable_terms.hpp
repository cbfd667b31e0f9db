#pragma once

#include <span>

namespace bosegas {

/// Every collision that changes anything moves two atoms between an outer pair of levels (a, d) and
/// an inner pair (b, c), with a < b, c < d and a + d = b + c. Its flow to the outer pair is
///
///     rho_a [f_b f_c (1 + q f_a + q f_d) - f_a f_d (1 + q f_b + q f_c)],
///
/// the quartic terms having cancelled. Three parts of the sum over collisions factor into running
/// sums, and cost O(N): the loss of a, the loss of d, and the gain of b less its term in f_c.
///
/// Overwrites `own` with the first, which is divided by rho_a, and `flow` with the other two, and
/// fills the rest of both with zeros. Then df_i/dt is proportional to own_i + flow_i / rho_i.
void start_with_separable_terms(double q, std::span<const double> f, std::span<const double> rho,
                                std::span<double> own, std::span<double> flow);

}  // namespace bosegas
