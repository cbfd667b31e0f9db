#pragma once

#include "collision.hpp"
#include "instruction_sets.hpp"

namespace bosegas {

/// The tuned sweep: the collision sum in O(N^2) time and O(N) memory, by the running sums of
/// sweep_rules.hpp. Occupations under 1e-100, and under 1e-100 of the largest, count as zero.
std::unique_ptr<CollisionOperator> make_sweep(CollisionSetup setup,
                                              const sweep::InstructionSet& instruction_set);

}  // namespace bosegas
