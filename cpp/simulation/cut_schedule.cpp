#include "cut_schedule.hpp"

#include <algorithm>
#include <cmath>

namespace bosegas {

CutSchedule::CutSchedule(double depth, const std::vector<CutPoint>& points) : points_{{0, depth}} {
  points_.insert(points_.end(), points.begin(), points.end());
}

CutSchedule::Event CutSchedule::next_event(double below, double above) const {
  const CutPoint& from = points_[passed_];
  if (passed_ + 1 == points_.size()) return {INFINITY, from.energy, false};
  const CutPoint& to = points_[passed_ + 1];
  if (to.energy > below && to.energy < above) return {to.time, to.energy, true};
  const double energy = to.energy <= below ? below : above;
  const double share = (energy - from.energy) / (to.energy - from.energy);
  return {std::min(std::lerp(from.time, to.time, share), to.time), energy, false};
}

void CutSchedule::pass(const Event& event) {
  if (event.is_corner) ++passed_;
}

double CutSchedule::at(double time) const {
  const CutPoint& from = points_[passed_];
  if (passed_ + 1 == points_.size()) return from.energy;
  const CutPoint& to = points_[passed_ + 1];
  if (time >= to.time) return to.energy;
  return std::lerp(from.energy, to.energy, (time - from.time) / (to.time - from.time));
}

}  // namespace bosegas
