#include "paper/accuracy.hpp"
#include "support.hpp"

namespace bosegas::testing {
namespace {

TEST(Relaxation, StartsWithTheReferenceMassAndEnergy) {
  const Frame start = run(kRelaxation, {"time.end=0"}).last();
  EXPECT_NEAR(start.mass, 11.133225751, 1e-9);
  EXPECT_NEAR(start.energy, 56.220020583, 1e-9);
}

TEST(Relaxation, MatchesTheReferenceForEveryStatisticsAndMethod) {
  struct Row {
    std::string statistics;
    double lowest, middle, first_entropy, last_entropy;
  };
  for (const Row& row : {Row{"bose", 3.4569531, 0.11654331, 19.919843, 35.222141},
                         Row{"classical", 1.3218415, 0.12836648, 16.755228, 34.071304},
                         Row{"fermi", 0.7261608, 0.14654733, 10.484441, 32.681559}}) {
    for (const std::string method : {"sweep", "fft", "direct"}) {
      SCOPED_TRACE(row.statistics + " " + method);
      const Outcome outcome = run(kRelaxation, {"statistics=" + row.statistics, "time.end=2.5",
                                                "collisions=" + method, "time.tolerance=1e-8"});
      EXPECT_RELATIVE(outcome.last().occupation[0], row.lowest, 3e-6);
      EXPECT_RELATIVE(outcome.last().occupation[20], row.middle, 3e-6);
      EXPECT_NEAR(outcome.frames[0].entropy, row.first_entropy, 1e-6);
      EXPECT_NEAR(outcome.last().entropy, row.last_entropy, 3e-6);
    }
  }
}

TEST(Relaxation, GivesTheReferenceForEachExtrapolation) {
  for (const auto& [setting, expected] : {std::pair{"grid.rule=rectangle", 6.33467},
                                          {"extrapolation=steady_state", 7.21712},
                                          {"extrapolation=exponential", 6.44877},
                                          {"extrapolation=cubic", 6.32340},
                                          {"extrapolation=linear", 5.99429}}) {
    EXPECT_NEAR(run(kRelaxation, {setting, "time.tolerance=1e-8"}).last().f_at_zero, expected, 2e-5)
        << setting;
  }
}

TEST(Relaxation, HeadsForTheReferenceEquilibrium) {
  const auto midpoint = run(kRelaxation, {"time.end=0"}).last().equilibrium;
  EXPECT_NEAR(midpoint->alpha, 0.42172867, 1e-8);
  EXPECT_NEAR(midpoint->beta, 0.12975198, 1e-8);
  EXPECT_FALSE(midpoint->condensed);
  const auto rectangle = run(kRelaxation, {"time.end=0", "grid.rule=rectangle"}).last().equilibrium;
  EXPECT_NEAR(rectangle->alpha, 0.41666335, 1e-8);
  EXPECT_NEAR(rectangle->beta, 0.14656479, 1e-8);
}

TEST(Relaxation, HasTheReferenceErrorAtEachResolution) {
  const auto at = [](const std::string& rule, int points) {
    return run(kRelaxation, {"grid.rule=" + rule, "grid.points=" + std::to_string(points),
                             "time.end=2.5", "time.frames=1", "time.tolerance=1e-8"})
        .last();
  };
  for (const auto& [rule, errors] :
       {std::pair{"rectangle", std::array{8.1e-2, 3.5e-2, 1.6e-2, 7.4e-3, 3.4e-3}},
        {"midpoint", {2.1e-3, 2.2e-4, 3.8e-5, 8.7e-6, 2.1e-6}}}) {
    const Frame fine = at(rule, 2560);
    for (std::size_t k = 0; k < errors.size(); ++k) {
      EXPECT_RELATIVE(paper::relative_error(at(rule, 20 << k), fine), errors[k], 0.04) << rule;
    }
  }
}

TEST(Relaxation, EndsAtFermiDiracAndMaxwellBoltzmann) {
  for (const auto& [name, statistics, q] :
       {std::tuple{"fermi", Statistics::fermi, -1.0}, {"classical", Statistics::classical, 0.0}}) {
    const Outcome outcome = run(kRelaxation, {std::string("statistics=") + name, "time.end=100"});
    expect_physical(outcome, statistics, 1e-12, 1e-11);
    const Frame& last = outcome.last();
    for (std::size_t i = 0; i < last.occupation.size(); ++i) {
      const double g = last.equilibrium->alpha * last.grid->levels[i] + last.equilibrium->beta;
      EXPECT_RELATIVE(last.occupation[i], 1 / (std::exp(g) - q), 1e-5);
    }
    EXPECT_TRUE(std::isnan(last.critical_time));
    EXPECT_EQ(last.condensate_fraction, 0);
  }
}

TEST(Relaxation, ProducesTheEntropyThatItGains) {
  const auto frames = run(kRelaxation, {"time.end=1", "time.frames=1000"}).frames;
  for (const std::size_t k : {200, 500, 900}) {
    const double slope = (frames[k + 1].entropy - frames[k - 1].entropy) / 0.002;
    EXPECT_RELATIVE(frames[k].entropy_production, slope, 1e-3);
  }
}

TEST(Relaxation, WarnsThatTheUpperEdgeMatters) {
  const Outcome outcome = run(kRelaxation, {"time.end=0"});
  ASSERT_TRUE(outcome.warns("upper_edge"));
  EXPECT_NE(outcome.warnings[0].message.find("8.35 %"), std::string::npos);
  EXPECT_TRUE(
      run(kRelaxation, {"time.end=0", "grid.max_energy=50", "grid.points=640"}).warnings.empty());
}

}  // namespace
}  // namespace bosegas::testing
