#include <bosegas/bosegas.hpp>
#include <iostream>

int main() {
  try {
    bosegas::Simulation simulation(bosegas::read_scenario(R"({"grid": {"points": 80}})"));
    std::cout << simulation.advance().back().critical_time << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
