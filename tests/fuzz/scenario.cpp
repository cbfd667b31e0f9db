#include "harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace bosegas;
  return fuzz::feed(data, size, [](std::string_view bytes) {
    const Scenario scenario = read_scenario(bytes);
    const std::string resolved = write_scenario(scenario);
    fuzz::require(write_scenario(read_scenario(resolved)) == resolved);
    // Whatever is accepted must also start. Large grids would only slow the search.
    if (scenario.grid.points > 64) return;
    for (const Frame& frame : Simulation(scenario).advance(50)) {
      fuzz::require(std::isfinite(frame.mass + frame.energy + frame.entropy));
    }
  });
}
