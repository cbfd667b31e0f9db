#pragma once

#include <memory>
#include <vector>

#include "cut_schedule.hpp"
#include "trapped_gas.hpp"

namespace bosegas {

/// The levels under the cut, and what has left them.
struct TrapContents {
  std::shared_ptr<const Grid> grid;
  std::vector<double> occupation;
  Losses losses;
};

/// Keeps `count` levels. Those that go are counted as lost; those that come are empty.
void drop_levels_from(TrapContents& contents, std::size_t count);

/// Applies the moving cut: a level leaves when the cut reaches it, and the grid's range halves
/// when the cut reaches its middle, or doubles when the cut rises past its top.
class Evaporation {
 public:
  Evaporation(const Gas& gas, double depth, const std::vector<CutPoint>& points)
      : gas_(gas), depth_(depth), schedule_(depth, points) {}

  CutSchedule::Event next_event(const Grid& grid, std::size_t levels_in_use) const;
  void apply(const CutSchedule::Event& event, TrapContents& contents);

  CutSchedule& schedule() { return schedule_; }
  const CutSchedule& schedule() const { return schedule_; }

 private:
  /// The cut at which the range halves; negative once it has shrunk a millionfold.
  double halving_energy(const Grid& grid) const;
  void rescale(TrapContents& contents, double factor, double cut) const;

  Gas gas_;
  double depth_;
  CutSchedule schedule_;
};

}  // namespace bosegas
