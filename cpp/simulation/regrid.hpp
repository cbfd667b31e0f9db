#pragma once

#include <span>
#include <vector>

#include "../model/grid.hpp"

namespace bosegas {

struct Regridded {
  std::vector<double> occupation;
  double spilled_mass = 0;  ///< What found no room: fermions, when the new levels are full.
};

/// Moves an occupation to the lowest `count` levels of another grid, keeping its mass. Each old
/// level's mass goes to the new levels that its cell overlaps, shared as a locally thermal state
/// would share it; so a condensate goes whole into the new lowest level. Both grids must have a
/// level that holds mass among those in use.
Regridded regrid(const Grid& from, std::span<const double> occupation, const Grid& to,
                 std::size_t count, Statistics statistics);

}  // namespace bosegas
