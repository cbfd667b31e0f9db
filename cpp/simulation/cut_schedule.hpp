#pragma once

#include <cstddef>
#include <vector>

#include "../scenario/scenario.hpp"

namespace bosegas {

/// The evaporation cut over time, walked from one event to the next.
class CutSchedule {
 public:
  /// The cut is `depth` at time 0, linear between `points`, and held after the last.
  CutSchedule(double depth, const std::vector<CutPoint>& points);

  struct Event {
    double time;  ///< Infinite once the cut is held.
    double energy;
    bool is_corner;
  };

  /// The cut's next corner, or the moment before it when the cut reaches `below` or `above`.
  Event next_event(double below, double above) const;
  void pass(const Event& event);

  /// For a time up to the next corner.
  double at(double time) const;

  void append(CutPoint point) { points_.push_back(point); }

 private:
  std::vector<CutPoint> points_;
  std::size_t passed_ = 0;
};

}  // namespace bosegas
