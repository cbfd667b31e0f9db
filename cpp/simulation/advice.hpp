#pragma once

#include <optional>
#include <vector>

#include "frame.hpp"
#include "messages.hpp"

namespace bosegas {

/// What a user should know before trusting a run that starts with this frame: above all, whether
/// the grid's upper edge or its coarseness changes the answer.
std::vector<Notice> advice_on_start(const Scenario& scenario, const Frame& first);

/// For a table, the share of its mass above grid.max_energy.
std::optional<double> table_share_outside(const Scenario& scenario);

}  // namespace bosegas
