#include <numbers>
#include <random>

#include "analysis/moments.hpp"
#include "simulation/gas_with.hpp"
#include "support.hpp"

namespace bosegas::testing {
namespace {

using std::numbers::pi;
constexpr double kZeta3 = 1.2020569031595943;
constexpr double kZeta4 = pi * pi * pi * pi / 90;
constexpr std::array kStatistics{Statistics::bose, Statistics::fermi, Statistics::classical};

Gas gas(Statistics statistics, TrapKind trap, double exponent = 1) {
  return {statistics, density_of_states(trap, exponent)};
}

/// The integral of rho e^order f on [0, inf), by the series in the fugacity.
double series(const Gas& gas, double alpha, double beta, int order) {
  const double s = gas.density.exponent + 1 + order;
  double sum = 0;
  for (int k = 1; k * beta < 40 + beta; ++k) {
    sum += std::pow(quantum_sign(gas.statistics), k - 1) * std::exp(-k * beta) / std::pow(k, s);
  }
  return gas.density.coefficient * std::tgamma(s) * std::pow(alpha, -s) * sum;
}

TEST(Continuum, InvertsTheFugacitySeriesForEveryTrap) {
  for (const Statistics statistics : kStatistics) {
    for (const TrapKind trap :
         {TrapKind::harmonic, TrapKind::box, TrapKind::flat, TrapKind::power}) {
      for (const auto& [alpha, beta] : {std::pair{1.0, 0.5}, {1e6, 1e-3}, {1e-6, 60.0}}) {
        const Gas atoms = gas(statistics, trap, 3.3);
        const auto state = continuous_equilibrium(atoms, series(atoms, alpha, beta, 0),
                                                  series(atoms, alpha, beta, 1));
        EXPECT_RELATIVE(state.alpha, alpha, 1e-10);
        EXPECT_RELATIVE(state.beta, beta, 1e-8);
        EXPECT_EQ(state.condensate_mass, 0);
      }
    }
  }
}

TEST(Continuum, GivesThePapersCondensate) {
  const Gas harmonic;
  const auto state = continuous_equilibrium(harmonic, 0.4219707, 0.5007068);
  EXPECT_NEAR(state.condensate_fraction, 0.298994, 1e-6);
  EXPECT_EQ(state.beta, 0);
  EXPECT_RELATIVE(state.alpha, std::pow(3 * kZeta4 / 0.5007068, 0.25), 1e-12);
  // Both totals grow with the step's height, and the critical mass with its 3/4 power.
  EXPECT_NEAR(std::pow(critical_mass(harmonic, 0.5007068) / 0.4219707, 4), 0.241483, 1e-6);
}

TEST(Continuum, QuadratureAgreesWithTheClosedFormInEveryTrap) {
  for (const double exponent : {0.01, 0.5, 1.0, 4.0}) {
    const Gas atoms = gas(Statistics::bose, TrapKind::power, exponent);
    EXPECT_NEAR(continuous_equilibrium(atoms, 2 * critical_mass(atoms, 3), 3).condensate_fraction,
                0.5, 1e-9);
  }
}

TEST(Continuum, IsContinuousAtFugacityOne) {
  const auto below = continuous_equilibrium({}, kZeta3 * (1 - 1e-9), 3 * kZeta4);
  EXPECT_GT(below.beta, 0);
  EXPECT_LT(below.beta, 1e-8);
  EXPECT_NEAR(below.alpha, 1, 1e-8);
  EXPECT_RELATIVE(continuous_equilibrium({}, kZeta3 * (1 + 1e-9), 3 * kZeta4).condensate_fraction,
                  1e-9, 1e-4);
}

TEST(Continuum, FlatTrapHasATinyBetaAndNoCondensate) {
  const Gas flat = gas(Statistics::bose, TrapKind::flat);
  const auto cold = continuous_equilibrium(flat, 100, pi * pi / 6);
  EXPECT_RELATIVE(cold.beta, std::exp(-100), 1e-9);
  EXPECT_EQ(continuous_equilibrium(flat, 1e6, 1).condensate_mass, 0);
}

TEST(Continuum, ColdFermionsFollowSommerfeld) {
  const Gas flat = gas(Statistics::fermi, TrapKind::flat);
  const auto state = continuous_equilibrium(flat, 1, 0.5 + pi * pi / 6 * 1e-8);
  EXPECT_RELATIVE(state.temperature, 1e-4, 1e-6);
  EXPECT_NEAR(-state.beta / state.alpha, 1, 1e-10);
  EXPECT_EQ(continuous_equilibrium(flat, 1, 0.5).temperature, 0);
}

TEST(Continuum, SolvesOnAFiniteRange) {
  const Frame fine = run(kRelaxation, {"grid.points=1000", "time.end=0"}).last();
  const auto state = continuous_equilibrium({}, fine.mass, fine.energy, 10);
  EXPECT_NEAR(state.alpha, 0.421738, 1e-6);
  EXPECT_NEAR(state.beta, 0.129661, 1e-6);
  EXPECT_NEAR(continuous_equilibrium({}, fine.mass, fine.energy).condensate_fraction, 0.0835, 5e-5);
  // f = exp(e) on [0, 1] has mass e - 1 and energy 1.
  const auto hot =
      continuous_equilibrium(gas(Statistics::classical, TrapKind::flat), std::numbers::e - 1, 1, 1);
  EXPECT_NEAR(hot.alpha, -1, 1e-10);
  EXPECT_NEAR(hot.beta, 0, 1e-10);
}

TEST(Continuum, SaysWhereNoStateExists) {
  const Gas fermions = gas(Statistics::fermi, TrapKind::flat);
  refusal([&] { continuous_equilibrium(fermions, 1, 0.4); }, "at least 0.5");
  refusal([&] { continuous_equilibrium(fermions, 3, 1, 2); }, "only 2 fermions fit");
  refusal([] { continuous_equilibrium({}, 1, 11, 10); }, "must be below 10");
  refusal([] { continuous_equilibrium({}, -1, 1); }, "the mass is -1");
  refusal([] { continuous_equilibrium({}, 1, NAN); }, "not a number");
  EXPECT_EQ(continuous_equilibrium({}, 1, 0).condensate_fraction, 1);
}

TEST(DiscreteEquilibrium, KeepsTheTotalsAndGainsEntropyOnRandomStates) {
  std::mt19937 random(11);
  std::uniform_real_distribution<double> uniform(0, 1);
  for (int trial = 0; trial < 120; ++trial) {
    const Gas atoms = gas(kStatistics.at(trial % 3), TrapKind::power, 4 * uniform(random));
    const Grid grid({4 + trial, 10, trial % 2 == 0 ? GridRule::midpoint : GridRule::rectangle},
                    atoms.density);
    const double top = atoms.statistics == Statistics::fermi ? 0 : 12;
    const double height = std::pow(10, top - 20 * uniform(random) * uniform(random));
    const double tilt = 6 * uniform(random) - 2;
    std::vector<double> f;
    for (const double e : grid.levels) {
      f.push_back(height * uniform(random) * std::exp(-tilt * (tilt > 0 ? e : e - 10)));
    }
    const Equilibrium state = discrete_equilibrium(grid, atoms, f);
    EXPECT_RELATIVE(grid.mass(state.occupation), grid.mass(f), 1e-11) << trial;
    EXPECT_RELATIVE(grid.energy(state.occupation), grid.energy(f), 1e-11) << trial;
    EXPECT_GT(state.entropy, entropy_balance(grid, atoms.statistics, f).entropy) << trial;
  }
}

TEST(Plane, ClickedGasHasItsMassAndEnergy) {
  for (const auto& [mass, energy] : {std::pair{0.42, 0.5}, {0.9, 0.05}, {0.02, 0.95}}) {
    Scenario scenario = gas_with({}, mass, energy);
    scenario.time.end = 0;
    const Outcome outcome = outcome_of(scenario);
    EXPECT_RELATIVE(outcome.last().mass, mass, 1e-10);
    EXPECT_RELATIVE(outcome.last().energy, energy, 1e-10);
    EXPECT_FALSE(outcome.warns("upper_edge")) << outcome.warnings.back().message;
  }
  refusal([] { gas_with(read_scenario("{}", {"statistics=fermi"}), 0.9, 0.05); },
          "fermions allow 1");
}

TEST(Plane, IsColouredByTheClosedForm) {
  const MassEnergyPlane plane({}, 1, 2, 4);
  const double critical = kZeta3 * std::pow(0.25 / (3 * kZeta4), 0.75);
  EXPECT_RELATIVE(plane.critical_mass[0], critical, 1e-12);
  EXPECT_RELATIVE(plane.fraction[3], 1 - critical / 0.875, 1e-12);
  EXPECT_EQ(plane.fraction[12], 0);
}

}  // namespace
}  // namespace bosegas::testing
