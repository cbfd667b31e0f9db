#include <boost/math/special_functions/gamma.hpp>
#include <random>

#include "simulation/regrid.hpp"
#include "support.hpp"

namespace bosegas::testing {
namespace {

const std::string kWarmGas = R"({"grid": {"points": 40}, "time": {"end": 4, "frames": 80},
    "initial": {"kind": "thermal", "temperature": 2, "chemical_potential": -2}})";

TEST(Evaporation, HasLuitensRateAndEnergyPerAtom) {
  const Frame last = run(R"({"statistics": "classical", "grid": {"max_energy": 5},
      "initial": {"kind": "thermal", "temperature": 1, "chemical_potential": 0},
      "evaporation": {"cut": [[0, 5]]}, "time": {"end": 1e-4, "frames": 1}})")
                         .last();
  using boost::math::gamma_p;
  const double rate = std::exp(-5) * (5 * gamma_p(3.0, 5.0) - 4 * gamma_p(4.0, 5.0));
  EXPECT_NEAR(rate, 0.00968138, 1e-8);
  EXPECT_RELATIVE(last.lost_mass / last.time, rate, 1e-3);
  EXPECT_RELATIVE(last.lost_energy / last.lost_mass, 5.61060, 1e-3);
}

TEST(Evaporation, RubidiumRampMatchesTheReference) {
  const Outcome outcome = run(preset("rubidium-ramp"), {"time.end=4", "time.frames=4"});
  ASSERT_EQ(outcome.last().occupation.size(), 320U);
  for (const auto& [second, atoms, fraction] : {std::tuple{1, 1219670.0, 0.0},
                                                {2, 827000.0, 0.13},
                                                {3, 570000.0, 0.87},
                                                {4, 546000.0, 0.99}}) {
    EXPECT_RELATIVE(outcome.frames.at(second).mass, atoms, 0.01);
    EXPECT_NEAR(outcome.frames.at(second).condensate_fraction, fraction, 0.03);
  }
  expect_physical(outcome, Statistics::bose, 1e-10);
}

TEST(Evaporation, ResolutionFollowsTheCutDownAndUpAndAllBalances) {
  for (const char* statistics : {"statistics=bose", "statistics=fermi", "statistics=classical"}) {
    for (const char* grid :
         {"grid.points=41", "grid.rule=rectangle", "trap.kind=box", "collisions=fft"}) {
      SCOPED_TRACE(std::string(statistics) + " " + grid);
      const Scenario scenario = read_scenario(
          kWarmGas, {statistics, grid, "evaporation.cut=[[1,3],[2,0.1],[3,0.1],[4,10]]"});
      const Outcome outcome = outcome_of(scenario);
      ASSERT_EQ(outcome.last().time, 4);
      expect_physical(outcome, scenario.statistics, 1e-10);
      for (const Frame& frame : outcome.frames) {
        const std::size_t under = frame.grid->levels_below(frame.cut);
        ASSERT_GE(2 * under, frame.occupation.size()) << frame.time;
        ASSERT_LE(frame.cut, frame.grid->settings.max_energy * (1 + 1e-12));
        for (std::size_t i = under; i < frame.occupation.size(); ++i) {
          ASSERT_EQ(frame.occupation[i], 0);
        }
      }
    }
  }
}

TEST(Evaporation, RegriddingKeepsMassAndRange) {
  std::mt19937 random(5);
  std::uniform_real_distribution<double> uniform(0, 1);
  for (int trial = 0; trial < 90; ++trial) {
    const auto statistics = static_cast<Statistics>(trial % 3);
    const DensityOfStates states{1, 4 * uniform(random)};
    const GridRule rule = trial % 2 == 0 ? GridRule::midpoint : GridRule::rectangle;
    const bool finer = trial % 5 < 3;
    const Grid from({4 + trial, 8, rule}, states);
    const Grid to({4 + trial, finer ? 4.0 : 16.0, rule}, states);
    const double cut = finer ? 4 : 8;
    std::vector<double> f(from.levels_below(cut));
    for (double& value : f) value = std::clamp(2 * uniform(random) - 0.5, 0.0, 1.0);
    const Regridded moved = regrid(from, f, to, to.levels_below(cut), statistics);
    EXPECT_RELATIVE(to.mass(moved.occupation) + moved.spilled_mass, from.mass(f), 1e-14);
    for (const double value : moved.occupation) {
      EXPECT_TRUE(value >= 0 && (value <= 1 || statistics != Statistics::fermi));
    }
  }
}

TEST(Evaporation, APureCondensateStaysPureOnAFinerGrid) {
  const Grid from({8, 8}, Gas{}.density);
  const Grid to({8, 4}, Gas{}.density);
  const std::vector<double> f{1e6, 0, 0, 0};
  const Regridded moved = regrid(from, f, to, 8, Statistics::bose);
  EXPECT_RELATIVE(to.capacity(0) * moved.occupation[0], from.mass(f), 1e-12);
}

TEST(Evaporation, RegriddingLeavesNoHoleBesideACondensate) {
  const Frame last = run(R"({"grid": {"points": 80}, "initial": {"kind": "thermal", "mass": 5},
      "evaporation": {"cut": [[0, 5]]}, "time": {"end": 0}})")
                         .last();
  ASSERT_EQ(last.grid->settings.max_energy, 5);
  for (std::size_t i = 1; i < 10; ++i) {
    EXPECT_RELATIVE(last.occupation[i], 1 / std::expm1(static_cast<double>(i) * last.grid->spacing),
                    0.35)
        << i;
  }
}

TEST(Evaporation, ALiveRunReplaysExactly) {
  Simulation live(read_scenario(kWarmGas, {"evaporation.cut=[[0,10]]"}), true);
  std::vector<Frame> frames = live.advance();
  for (int k = 1; k <= 80; ++k) {
    ASSERT_EQ(live.status(), Simulation::Status::waiting);
    live.steer({4.0 * k / 80, 10 * std::exp(-0.04 * k) * (k % 7 == 0 ? 1.2 : 1)});
    for (Frame& frame : live.advance()) frames.push_back(std::move(frame));
  }
  EXPECT_EQ(live.status(), Simulation::Status::done);
  refusal([&] { live.steer({1, 1}); }, "times never go back");
  const Outcome replay = run(write_scenario(live.scenario()));
  ASSERT_EQ(frames.size(), replay.frames.size());
  for (std::size_t k = 0; k < frames.size(); ++k) {
    ASSERT_EQ(frames[k].occupation, replay.frames[k].occupation) << k;
  }
}

TEST(Evaporation, ASuddenCutLosesWhatLiesAboveIt) {
  const Frame whole = run(kWarmGas, {"time.end=0"}).last();
  const Frame cut = run(kWarmGas, {"time.end=0", "evaporation.cut=[[0,6]]"}).last();
  const double below = whole.grid->mass(std::span(whole.occupation).first(24));
  EXPECT_DOUBLE_EQ(cut.mass, below);
  EXPECT_RELATIVE(cut.lost_mass, whole.mass - below, 1e-14);
  EXPECT_EQ(cut.cut, 6);
}

TEST(Evaporation, AnEmptiedTrapEndsPlainly) {
  for (const char* cut : {"evaporation.cut=[[2,0]]", "evaporation.cut=[[0,0]]"}) {
    for (const char* gas : {"initial.temperature=2", "grid.rule=rectangle", "lab={}",
                            R"(initial={"kind":"thermal","mass":5})"}) {
      SCOPED_TRACE(std::string(cut) + " " + gas);
      const Outcome outcome = run(kWarmGas, {cut, gas});
      const Frame& last = outcome.last();
      EXPECT_TRUE(outcome.warns("trap_empty"));
      EXPECT_LE(last.time, 2);
      EXPECT_EQ(last.mass, 0);
      EXPECT_EQ(last.entropy, 0);
      EXPECT_FALSE(std::isfinite(last.temperature) || std::isfinite(last.condensate_fraction));
      expect_physical(outcome, Statistics::bose, 1e-10);
    }
  }
}

}  // namespace
}  // namespace bosegas::testing
