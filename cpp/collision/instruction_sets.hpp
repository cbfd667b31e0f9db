#pragma once

#include <string_view>
#include <vector>

#include "../model/statistics.hpp"

namespace bosegas::sweep {

struct Task;

/// The sweep's kernel, compiled for one family of processors.
struct InstructionSet {
  std::string_view name;
  void (*run)(Statistics statistics, const Task& task);
};

/// Those that this processor can run, from the portable one to the fastest.
std::vector<InstructionSet> supported_instruction_sets();

}  // namespace bosegas::sweep
