#pragma once

#include <string_view>

namespace bosegas::bench {

/// evaluation/METHOD/N, instruction_set/NAME/N and gas/KIND/N: one collision sum each.
void register_evaluations();

/// peak/INSTRUCTION_SET/MIX: floating-point operations on registers alone, counted in `flops`.
void register_arithmetic_peaks();

/// run/NAME: a whole simulation, with its `evaluations` and `peak_bytes`. Throws InputError.
void register_run(std::string_view scenario_json);

}  // namespace bosegas::bench
