#include "collision.hpp"

#include <utility>

#include "direct.hpp"
#include "fft.hpp"
#include "flat_fft.hpp"
#include "sweep.hpp"

namespace bosegas {

std::unique_ptr<CollisionOperator> make_collision_operator(CollisionMethod method,
                                                           CollisionSetup setup) {
  if (method == CollisionMethod::direct) return make_direct_sum(std::move(setup));
  if (method == CollisionMethod::sweep) {
    return make_sweep(std::move(setup), sweep::supported_instruction_sets().back());
  }
  const std::vector<double>& rho = setup.density;
  const bool flat = !rho.empty() && rho.front() > 0 && rho.front() == rho.back();
  return flat ? make_flat_fft(setup) : make_regional_fft(std::move(setup));
}

}  // namespace bosegas
