#pragma once

#include <nlohmann/json.hpp>

#include "scenario.hpp"

namespace bosegas {

/// What is written keeps its keys in reading order. A number that is not finite becomes null.
using JsonOut = nlohmann::ordered_json;

JsonOut to_json(const Scenario& scenario);
JsonOut to_json(const InitialState& initial);

}  // namespace bosegas
