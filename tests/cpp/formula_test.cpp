#include <numbers>

#include "support.hpp"

namespace bosegas::testing {
namespace {

TEST(Formula, MeansWhatAPhysicistMeans) {
  for (const auto& [text, expected] : std::vector<std::pair<std::string, double>>{
           {"-e^2", -9},
           {"2^3^2", 512},
           {"2**-1", 0.5},
           {"1e-3", 0.001},
           {"1e-3*e-3", -2.997},
           {"1 - 2 - e", -4},
           {"12 / e / 2", 2},
           {"2*-e", -6},
           {" ( .5 + 1. ) * e ", 4.5},
           {"−π × 2", -2 * std::numbers::pi},
           {"exp(ln(e)) + log10(100)", 5},
           {"max(e, 4) * min(e, 4) + pow(2, e)", 20},
           {"step(e - 2) + step(2 - e)", 1},
           {"sqrt(abs(-e*e)) * cos(pi)", -3},
       }) {
    EXPECT_DOUBLE_EQ(parse_formula(text)(3), expected) << text;
  }
}

TEST(Formula, ErrorsPointAtTheColumn) {
  struct Case {
    std::string text;
    int column;
    std::string words;
  };
  for (const Case& bad : std::vector<Case>{
           {"", 1, "found the end"},
           {"1 +", 4, "found the end"},
           {"exp(-e", 7, "expected \")\""},
           {"2e", 2, "Write * to multiply"},
           {"0,5*e", 2, "Decimals take a point"},
           {"1 + epx(e)", 5, "is not known"},
           {"E", 1, "Did you mean \"e\"?"},
           {"sin e", 5, "in parentheses"},
           {"max(e)", 6, "expected \",\""},
           {"π*π <b>", 5, "found \"<b>\""},
           {std::string(100, '(') + "1", 65, "nested more than 64"},
           {std::string(100, '-') + "1", 65, "nested more than 64"},
       }) {
    EXPECT_EQ(refusal([&] { parse_formula(bad.text); }, bad.words).column, bad.column) << bad.text;
  }
  refusal([] { parse_formula(std::string(2001, '1')); }, "the limit is 2000");
}

TEST(Formula, ABadValueNamesItsEnergy) {
  const auto read = [](const std::string& expression, const std::string& rule) {
    return [=] {
      read_scenario(R"({"grid": {"points": 10}, "initial": {"kind": "formula"}})",
                    {"initial.expression=" + expression, "grid.rule=" + rule});
    };
  };
  refusal(read("1/e", "rectangle"), "infinite at energy 0");
  refusal(read("3 - e", "midpoint"), "-0.5 at energy 3.5");
  refusal(read("max(0, sqrt(5 - e))", "midpoint"), "not a number at energy 5.5");
  EXPECT_NO_THROW(read("1/e", "midpoint")());
}

TEST(Formula, GivesTheSameGasAsTheBuiltInStep) {
  const Frame formula = run(R"j({"time": {"end": 0}, "initial": {"kind": "formula",
      "expression": "2/pi * atan(exp(5*(1 - e/1.25)))"}})j")
                            .last();
  EXPECT_RELATIVE(formula.entropy, run("{}", {"time.end=0"}).last().entropy, 1e-14);
}

}  // namespace
}  // namespace bosegas::testing
