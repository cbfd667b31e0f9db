#pragma once

#include <array>
#include <span>
#include <string>

#include "../scenario/scenario.hpp"
#include "../simulation/frame.hpp"

namespace bosegas {

/// One reading of a frame, as every output names it.
struct Column {
  const char* name;
  double Readings::*reading;
  const char* lab_unit;  ///< Empty for a pure number.
};

std::span<const Column> columns();

/// "time (s)" in laboratory units, and otherwise "time (model units)".
std::string header_of(const Column& column, const Scenario& scenario);

std::array<std::string, 2> distribution_header(const Scenario& scenario);

}  // namespace bosegas
