#include "support.hpp"

namespace bosegas::testing {
namespace {

TEST(Condensation, DefaultRunMatchesTheReference) {
  const Outcome outcome = run("{}");
  ASSERT_EQ(outcome.frames.size(), 301U);
  EXPECT_NEAR(outcome.frames[0].mass, 0.4219707, 1e-7);
  EXPECT_NEAR(outcome.frames[0].energy, 0.5007068, 1e-7);
  EXPECT_NEAR(outcome.frames[0].entropy, 0.918111, 1e-6);
  for (const auto& [time, entropy, fraction] : {std::tuple{2, 0.972109, 5.90e-5},
                                                {4, 0.998439, 6.787e-4},
                                                {6, 1.017309, 0.049070},
                                                {10, 1.044323, 0.166364},
                                                {15, 1.055936, 0.226872}}) {
    const Frame& frame = outcome.frames[20 * static_cast<std::size_t>(time)];
    EXPECT_DOUBLE_EQ(frame.time, time);
    EXPECT_NEAR(frame.entropy, entropy, 5e-6);
    EXPECT_NEAR(frame.condensate_fraction, fraction, std::min(1e-4, 2e-3 * fraction));
  }
  EXPECT_NEAR(outcome.last().critical_time, 4.1927, 1e-3);
  EXPECT_NEAR(outcome.last().equilibrium->entropy, 1.062262, 1e-6);
  EXPECT_NEAR(outcome.last().equilibrium->condensate_fraction, 0.291752, 1e-6);
  EXPECT_LE(outcome.last().evaluations, 1500);
  EXPECT_TRUE(outcome.warnings.empty());
  expect_physical(outcome, Statistics::bose, 1e-12, 0);
}

TEST(Condensation, IndicatorIsOneFromTheCriticalTimeOn) {
  for (const Frame& frame : run("{}", {"grid.points=80"}).frames) {
    const bool after = frame.time > 3.8055;
    EXPECT_EQ(frame.indicator == 1, after) << frame.time;
    EXPECT_EQ(std::isinf(frame.f_at_zero), after);
    EXPECT_EQ(std::isfinite(frame.critical_time), after);
  }
}

TEST(Condensation, CriticalTimeDependsOnTheGrid) {
  for (const auto& [points, expected] :
       {std::pair{40, 3.4747}, {80, 3.8055}, {160, 4.0388}, {320, 4.1927}}) {
    const Outcome outcome = run("{}", {"grid.points=" + std::to_string(points), "time.end=5",
                                       "time.frames=1", "time.tolerance=1e-7"});
    EXPECT_NEAR(outcome.last().critical_time, expected, 1e-4);
  }
}

TEST(Condensation, FineGridIsCheapAndConverged) {
  const Frame last = run("{}", {"grid.points=1280"}).last();
  EXPECT_LE(last.evaluations, 3000);
  EXPECT_NEAR(last.critical_time, 4.3466, 1e-3);
  const Frame converged = run("{}", {"grid.points=1280", "time.tolerance=1e-7"}).last();
  EXPECT_NEAR(last.condensate_fraction, converged.condensate_fraction, 1e-4);
}

TEST(Condensation, RectangleRuleMatchesTheReference) {
  const auto frames =
      run("{}", {"grid.rule=rectangle", "time.end=4", "time.frames=4", "time.tolerance=1e-9"})
          .frames;
  EXPECT_RELATIVE(frames[3].f_at_zero, 20.2076, 1e-5);
  EXPECT_RELATIVE(frames[3].indicator, 0.166958, 1e-5);
  EXPECT_RELATIVE(frames[4].f_at_zero, 152.348, 1e-5);
  EXPECT_RELATIVE(frames[4].indicator, 0.481820, 1e-5);
}

TEST(Condensation, RectangleRuleOutlivesItsPassenger) {
  const Outcome outcome = run("{}", {"grid.rule=rectangle"});
  EXPECT_EQ(outcome.last().time, 15);
  EXPECT_TRUE(std::isinf(outcome.last().f_at_zero));
  EXPECT_EQ(outcome.last().indicator, 1);
  EXPECT_TRUE(outcome.warns("level_zero_diverged"));
  expect_physical(outcome, Statistics::bose);
}

TEST(Condensation, FftRunsToTheEndOnBothRules) {
  for (const std::string rule : {"grid.rule=midpoint", "grid.rule=rectangle"}) {
    const Outcome outcome = run("{}", {rule, "grid.points=80", "collisions=fft"});
    EXPECT_NEAR(outcome.last().condensate_fraction,
                run("{}", {rule, "grid.points=80"}).last().condensate_fraction, 1e-5);
    expect_physical(outcome, Statistics::bose, 1e-10);
  }
}

TEST(Condensation, FlatTrapNeverClaimsACondensate) {
  for (const std::string trap :
       {R"(trap={"kind":"flat"})", R"(trap={"kind":"power","exponent":0})"}) {
    const Outcome outcome =
        run("{}", {trap, "initial.height=20", "grid.points=160", "grid.max_energy=40"});
    EXPECT_FALSE(outcome.last().equilibrium->condensed);
    EXPECT_EQ(outcome.last().equilibrium->condensate_fraction, 0);
    EXPECT_TRUE(outcome.warns("coarse_grid"));
    for (const Frame& frame : outcome.frames) {
      EXPECT_TRUE(std::isnan(frame.critical_time));
      EXPECT_EQ(frame.condensate_fraction, 0);
      EXPECT_LT(frame.indicator, 1);
    }
  }
}

TEST(Condensation, BoxBlowsUpSelfSimilarly) {
  const Outcome outcome =
      run(R"({"trap": {"kind": "box"}, "grid": {"points": 4096, "max_energy": 5},
              "initial": {"height": 8}, "time": {"end": 0.2225, "frames": 2225, "tolerance": 1e-4}})");
  const double critical = outcome.last().critical_time;
  ASSERT_NEAR(critical, 0.2223, 1e-4);
  const Frame& onset = outcome.frames[std::lround(critical / 1e-4)];
  const double slope = -std::log(onset.occupation[32] / onset.occupation[4]) / std::log(32.5 / 4.5);
  EXPECT_NEAR(slope, 1.225, 0.015);
}

TEST(Condensation, WarnsOfACoarseGrid) {
  EXPECT_TRUE(run("{}", {"grid.points=20", "time.end=0"}).warns("coarse_grid"));
  EXPECT_TRUE(run("{}", {"grid.max_energy=2", "time.end=0"}).warns("upper_edge"));
}

}  // namespace
}  // namespace bosegas::testing
