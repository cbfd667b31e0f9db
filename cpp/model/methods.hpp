#pragma once

// The numerical methods that a scenario chooses among.
namespace bosegas {

enum class CollisionMethod { sweep, fft, direct };

/// How the midpoint rule estimates f(0).
enum class Extrapolation { steady_state, exponential, cubic, linear };

enum class StepperKind { adaptive, euler, heun };

}  // namespace bosegas
