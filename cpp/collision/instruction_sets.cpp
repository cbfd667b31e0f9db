#include "instruction_sets.hpp"

#include "sweep_kernel.hpp"

namespace bosegas::sweep {
namespace {

/// Becomes SSE2, NEON or WebAssembly SIMD, or scalar code where there is none.
template <class Rule>
void run_portable(const Task& task) {
  Kernel<Rule, Vector2, 2>(task).run();
}

#ifdef __x86_64__
template <class Rule>
BOSEGAS_AVX2 void run_avx2(const Task& task) {
  Kernel<Rule, Vector4, 4>(task).run();
}

template <class Rule>
BOSEGAS_AVX512 void run_avx512(const Task& task) {
  Kernel<Rule, Vector8, 4>(task).run();
}
#endif

}  // namespace

std::vector<InstructionSet> supported_instruction_sets() {
  std::vector<InstructionSet> sets{
      {"portable", run_portable<BoseRule>, run_portable<FermiRule>, run_portable<ClassicalRule>}};
#ifdef __x86_64__
  if (!__builtin_cpu_supports("fma")) return sets;
  if (__builtin_cpu_supports("avx2")) {
    sets.push_back({"avx2", run_avx2<BoseRule>, run_avx2<FermiRule>, run_avx2<ClassicalRule>});
  }
  if (__builtin_cpu_supports("avx512f")) {
    sets.push_back(
        {"avx512", run_avx512<BoseRule>, run_avx512<FermiRule>, run_avx512<ClassicalRule>});
  }
#endif
  return sets;
}

}  // namespace bosegas::sweep
