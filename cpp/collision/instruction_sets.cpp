#include "instruction_sets.hpp"

#include "sweep_kernel.hpp"

namespace bosegas::sweep {
namespace {

template <class Vector, std::size_t depth>
BOSEGAS_INLINE void run_kernel(Statistics statistics, const Task& task) {
  if (statistics == Statistics::bose) {
    Kernel<BoseRule, Vector, depth>(task).run();
  } else if (statistics == Statistics::fermi) {
    Kernel<FermiRule, Vector, depth>(task).run();
  } else {
    Kernel<ClassicalRule, Vector, depth>(task).run();
  }
}

/// Becomes SSE2, NEON or WebAssembly SIMD, or scalar code where there is none.
void run_portable(Statistics statistics, const Task& task) {
  run_kernel<Vector2, 3>(statistics, task);
}

#ifdef __x86_64__
BOSEGAS_AVX2 void run_avx2(Statistics statistics, const Task& task) {
  run_kernel<Vector4, 4>(statistics, task);
}

BOSEGAS_AVX512 void run_avx512(Statistics statistics, const Task& task) {
  run_kernel<Vector8, 4>(statistics, task);
}
#endif

}  // namespace

std::vector<InstructionSet> supported_instruction_sets() {
  std::vector<InstructionSet> sets{{"portable", run_portable}};
#ifdef __x86_64__
  if (__builtin_cpu_supports("fma")) {
    if (__builtin_cpu_supports("avx2")) sets.push_back({"avx2", run_avx2});
    if (__builtin_cpu_supports("avx512f")) sets.push_back({"avx512", run_avx512});
  }
#endif
  return sets;
}

}  // namespace bosegas::sweep
