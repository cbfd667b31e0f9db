#pragma once

#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "../scenario/scenario.hpp"
#include "evaporation.hpp"
#include "frame.hpp"
#include "messages.hpp"
#include "observer.hpp"
#include "trapped_gas.hpp"

namespace bosegas {

/// A scenario goes in, frames come out. Frames are interpolated between steps, so neither their
/// number nor the size of each advance() changes the steps taken.
class Simulation {
 public:
  enum class Status { running, waiting, done, failed };

  /// Throws InputError. A `live` run waits at the last point of its cut for steer().
  explicit Simulation(Scenario scenario, bool live = false);
  Simulation(const Simulation&) = delete;
  Simulation& operator=(const Simulation&) = delete;

  /// Works until about this many more collision evaluations are spent, or the status changes.
  /// Returns the new frames, of which the very first is at t = 0.
  std::vector<Frame> advance(double evaluations = INFINITY);

  /// Continues to a later end; further frames fall at end k / frames. Throws InputError.
  void extend(double end, int frames);

  /// Appends a point to the cut of a live run. Running scenario() afresh gives the same result.
  /// Throws InputError.
  void steer(CutPoint point);

  Status status() const;
  double time() const { return stepper_->now().time; }
  const Scenario& scenario() const { return scenario_; }
  const std::vector<Notice>& warnings() const { return warnings_; }
  const std::optional<Notice>& failure() const { return failure_; }

 private:
  void take_step();
  void apply_due_events();
  void settle_if_in_equilibrium();
  bool holds_no_atoms(const TrapContents& contents) const;
  void restart(const TrapContents& contents, double time);
  CutSchedule::Event next_event() const;
  bool event_is_due() const { return evaporation_ && next_event().time <= time(); }
  double horizon() const;
  double frame_time(int index) const;
  void emit_next_frame();
  void emit(const OdePoint& point);
  void warn_once(Notice notice);

  Scenario scenario_;
  bool live_;
  TrappedGas system_;
  std::unique_ptr<Stepper> stepper_;
  std::optional<Observer> observer_;
  std::optional<Evaporation> evaporation_;
  std::vector<Frame> frames_;
  std::vector<Notice> warnings_;
  std::optional<Notice> failure_;
  OdePoint sample_;
  int next_frame_ = 0;
  double last_entropy_ = -std::numeric_limits<double>::infinity();
  bool settled_ = false;
  bool emptied_ = false;
};

}  // namespace bosegas
