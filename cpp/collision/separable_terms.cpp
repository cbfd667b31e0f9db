#include "separable_terms.hpp"

#include "pair_terms.hpp"

namespace bosegas {

void start_with_separable_terms(double q, std::span<const double> f, std::span<const double> rho,
                                std::span<double> own, std::span<double> flow) {
  for (std::size_t i = f.size(); i < own.size(); ++i) own[i] = flow[i] = 0;

  double atoms_above = 0;
  double outlets_above = 0;
  for (std::size_t i = f.size(); i-- > 0;) {
    own[i] = -f[i] * outlets_above;
    flow[i] = atoms_above;
    outlets_above += (1 + 2 * q * f[i]) * atoms_above;
    atoms_above += f[i];
  }

  flow[0] = 0;
  double mass_below = 0;
  double outlets_below = 0;
  for (std::size_t i = lowest_massive_level(rho); i < f.size(); ++i) {
    flow[i] = 2 * (1 + q * f[i]) * mass_below * flow[i] - f[i] * outlets_below;
    outlets_below += (1 + 2 * q * f[i]) * mass_below;
    mass_below += rho[i] * f[i];
  }
}

}  // namespace bosegas
