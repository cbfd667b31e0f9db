#include <benchmark/benchmark.h>

#include <array>
#include <string>

#include "../collision/instruction_sets.hpp"
#include "benchmarks.hpp"

namespace bosegas::bench {
namespace {

constexpr int kRounds = 10000;

/// Runs enough independent chains to hide every latency, and returns the operations done. Some
/// processors have adders beside their multiply-add units, which `sums` chains keep busy.
template <class Vector, int products, int sums>
__attribute__((always_inline)) inline double saturate() {
  const volatile double seed = 0.5;
  const Vector half = Vector{} + double{seed};
  std::array<Vector, products + sums> chains;
#pragma GCC unroll 16
  for (int k = 0; k < products + sums; ++k) chains[k] = half + static_cast<double>(k);
  for (int round = 0; round < kRounds; ++round) {
#pragma GCC unroll 16
    for (int k = 0; k < products + sums; ++k) {
      chains[k] = (k < products ? chains[k] * half : chains[k] + half) + half;
    }
  }
  Vector total{};
#pragma GCC unroll 16
  for (int k = 0; k < products + sums; ++k) total += chains[k];
  constexpr int lanes = sizeof(Vector) / sizeof(double);
  for (int lane = 0; lane < lanes; ++lane) benchmark::DoNotOptimize(double{total[lane]});
  return 2.0 * kRounds * (products + sums) * lanes;
}

template <class Vector>
__attribute__((always_inline)) inline double saturate_with(bool adders) {
  return adders ? saturate<Vector, 10, 5>() : saturate<Vector, 14, 0>();
}

double portable(bool adders) { return saturate_with<sweep::Vector2>(adders); }
#ifdef __x86_64__
BOSEGAS_AVX2 double avx2(bool adders) { return saturate_with<sweep::Vector4>(adders); }
BOSEGAS_AVX512 double avx512(bool adders) { return saturate_with<sweep::Vector8>(adders); }
#endif

}  // namespace

void register_arithmetic_peaks() {
  for (const sweep::InstructionSet set : sweep::supported_instruction_sets()) {
    double (*work)(bool) = portable;
#ifdef __x86_64__
    if (set.name == "avx2") work = avx2;
    if (set.name == "avx512") work = avx512;
#endif
    for (const bool adders : {false, true}) {
      const std::string name = "peak/" + std::string(set.name) + (adders ? "/mixed" : "/products");
      benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
        double flops = 0;
        for ([[maybe_unused]] auto iteration : state) flops = work(adders);
        state.counters["flops"] = flops;
      });
    }
  }
}

}  // namespace bosegas::bench
