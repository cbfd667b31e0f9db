#include "convolver.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

// KissFFT finds this before the standard product, whose care for infinities costs a test and a
// branch in every butterfly. It must precede the header.
static inline std::complex<double> operator*(const std::complex<double>& a,
                                             const std::complex<double>& b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

#include <kissfft.hh>

namespace bosegas {
namespace {

using Complex = std::complex<double>;

/// The paper shortens each transform to the next power of two. Allowing a factor of 3 or 5 as well
/// pads less, and the plans still take O(N) memory together.
std::size_t fast_length(std::size_t minimum) {
  for (std::size_t power = 1;; power *= 2) {
    for (const std::size_t factor : {4, 5, 6}) {
      if (factor * power >= minimum) return factor * power;
    }
  }
}

double* as_reals(Convolver::Spectrum& values) { return reinterpret_cast<double*>(values.data()); }

}  // namespace

struct Convolver::Plan {
  explicit Plan(std::size_t length) : forward(length, false), inverse(length, true) {
    const double angle = -2 * std::numbers::pi / static_cast<double>(length);
    for (std::size_t k = 0; 2 * k <= length; ++k) {
      odd_weight.push_back(0.25 * (1.0 + std::polar(1.0, angle * static_cast<double>(k))));
    }
  }

  kissfft<double> forward;
  kissfft<double> inverse;
  Spectrum odd_weight;
};

Convolver::Convolver() = default;
Convolver::~Convolver() = default;

const Convolver::Plan& Convolver::plan(std::size_t half_length) {
  std::unique_ptr<Plan>& plan = plans_[half_length];
  if (!plan) plan = std::make_unique<Plan>(half_length);
  return *plan;
}

void Convolver::transform(std::span<const double> values, std::size_t min_length,
                          Spectrum& spectrum) {
  const std::size_t half = fast_length((min_length + 1) / 2);
  input_.resize(std::max(input_.size(), half));
  double* const packed = as_reals(input_);
  std::fill(std::copy(values.begin(), values.end(), packed), packed + 2 * half, 0);
  spectrum.resize(half);
  plan(half).forward.transform(input_.data(), spectrum.data());
}

std::span<const double> Convolver::convolve(const Spectrum& left, const Spectrum& right) {
  const std::size_t half = left.size();
  const Plan& transforms = plan(half);
  const double scale = 1 / static_cast<double>(half);
  // A packed spectrum is Z = E + iO, from the even and the odd samples, and 2iO is Z less the
  // conjugate of its mirror image. The packed spectrum of the convolution is
  // Z Z' + (1 + w^k) O O', w being the root of unity, and the second term is conjugate-symmetric.
  for (std::size_t k = 0; 2 * k <= half; ++k) {
    const std::size_t mirror = k == 0 ? 0 : half - k;
    const Complex odd = transforms.odd_weight[k] * (left[k] - std::conj(left[mirror])) *
                        (right[k] - std::conj(right[mirror]));
    input_[k] = scale * (left[k] * right[k] - odd);
    input_[mirror] = scale * (left[mirror] * right[mirror] - std::conj(odd));
  }
  output_.resize(std::max(output_.size(), half));
  transforms.inverse.transform(input_.data(), output_.data());
  return {as_reals(output_), 2 * half};
}

}  // namespace bosegas
