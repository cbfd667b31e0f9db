#pragma once

#include <complex>
#include <cstddef>
#include <map>
#include <memory>
#include <span>
#include <vector>

namespace bosegas {

/// Cyclic convolutions of real sequences by KissFFT. A sequence is packed into a complex one of
/// half the length, and each length's plan is made once.
class Convolver {
 public:
  using Spectrum = std::vector<std::complex<double>>;

  Convolver();
  ~Convolver();

  /// Pads `values` with zeros to a fast length of at least `min_length` >= values.size().
  void transform(std::span<const double> values, std::size_t min_length, Spectrum& spectrum);

  /// Both spectra must come from the same `min_length`. The result lasts until the next convolve.
  std::span<const double> convolve(const Spectrum& left, const Spectrum& right);

 private:
  struct Plan;
  const Plan& plan(std::size_t half_length);

  std::map<std::size_t, std::unique_ptr<Plan>> plans_;
  Spectrum input_;
  Spectrum output_;
};

}  // namespace bosegas
