#pragma once

// What the tuned sweep does with one vector of pairs. Collisions are named as in
// separable_terms.hpp, and grouped by the energy that each atom exchanges, gap = b - a = d - c.
// For each gap, two running sums x and y serve every pair of levels that far apart:
//
//   descend: pair (a, b) against the sums over c > a, for the rates of a and b. Level c needs no
//            pass of its own, since it is level b of the mirrored collision.
//   ascend:  pair (c, d) against the sums over a < c, for the rate of d.
//
// Vectors go by reference, since their calling convention depends on the instruction set.

#define BOSEGAS_INLINE __attribute__((always_inline)) inline

namespace bosegas::sweep {

/// The lower level of a pair, with g = 1 + q f.
struct Row {
  double f;
  double g;
  /// -2 rho: an inner level loses what the outer ones gain, as b and again as c.
  double inner_weight;
  double rho;
  double rho_f;
  double rho_g;
};

/// The upper levels of a vector of pairs. Past the occupied levels f is 0, and `exists`
/// is 1 in an open gas and 0 in a closed one.
template <class Vector>
struct Columns {
  Vector f;
  Vector exists;
};

template <class Vector>
struct Sums {
  Vector x;
  Vector y;
};

/// Leaves out the separable terms, and the quartic ones, whose rounding would swamp a condensate.
struct BoseRule {
  /// x sums f_c, and y sums f_c f_d.
  template <class Vector>
  static BOSEGAS_INLINE void descend(const Row& a, const Columns<Vector>& b, Sums<Vector>& sums,
                                     Vector& own, Vector& flow) {
    const Vector outward = b.f * (a.g * sums.x + sums.y);
    own += outward;
    flow += a.inner_weight * (outward - a.f * sums.y);
    sums.x += a.f * b.exists;
    sums.y += a.f * b.f;
  }

  /// x sums rho_a g_a f_b, and y sums rho_a f_b.
  template <class Vector>
  static BOSEGAS_INLINE void ascend(const Row& c, const Columns<Vector>& d, Sums<Vector>& sums,
                                    Vector& flow) {
    flow += c.f * (sums.x + d.f * sums.y);
    sums.x += c.rho_g * d.f;
    sums.y += c.rho * d.f;
  }
};

/// BoseRule with q = 0, where y is not needed.
struct ClassicalRule {
  template <class Vector>
  static BOSEGAS_INLINE void descend(const Row& a, const Columns<Vector>& b, Sums<Vector>& sums,
                                     Vector& own, Vector& flow) {
    const Vector outward = b.f * sums.x;
    own += outward;
    flow += a.inner_weight * outward;
    sums.x += a.f * b.exists;
  }

  template <class Vector>
  static BOSEGAS_INLINE void ascend(const Row& c, const Columns<Vector>& d, Sums<Vector>& sums,
                                    Vector& flow) {
    flow += c.f * sums.x;
    sums.x += c.rho * d.f;
  }
};

/// The whole bracket, never expanded, so that a full level gains exactly nothing.
struct FermiRule {
  /// x sums f_c g_d, and y sums g_c f_d.
  template <class Vector>
  static BOSEGAS_INLINE void descend(const Row& a, const Columns<Vector>& b, Sums<Vector>& sums,
                                     Vector& own, Vector& flow) {
    const Vector up = a.f * (b.exists - b.f);
    const Vector down = a.g * b.f;
    const Vector outward = down * sums.x - up * sums.y;
    own += outward;
    flow += a.inner_weight * outward;
    sums.x += up;
    sums.y += down;
  }

  /// x sums rho_a g_a f_b, and y sums rho_a f_a g_b.
  template <class Vector>
  static BOSEGAS_INLINE void ascend(const Row& c, const Columns<Vector>& d, Sums<Vector>& sums,
                                    Vector& flow) {
    const Vector holes = d.exists - d.f;
    flow += c.f * (holes * sums.x) - c.g * (d.f * sums.y);
    sums.x += c.rho_g * d.f;
    sums.y += c.rho_f * holes;
  }
};

}  // namespace bosegas::sweep
