// The scenarios that the solver's benchmark runs. Unless they say otherwise, they are the default.

const END = 15;

export const referenceRun = (points) => ({ grid: { points }, time: { tolerance: 1e-9 } });

/** `steps` gives the fixed step for each number of points. */
export function timedRuns(steps) {
  const byStepper = Object.entries(steps).flatMap(([points, step]) =>
    ['adaptive', 'heun', 'euler'].map((stepper) => ({
      name: `${stepper}/${points}`,
      grid: { points: Number(points) },
      time: stepper === 'adaptive' ? {} : { stepper, step },
    })),
  );
  return [...byStepper, { name: 'adaptive-fft/320', grid: { points: 320 }, collisions: 'fft' }];
}

export const memoryRuns = [320, 1280, 5120, 16384].map((points) => ({
  name: `memory/${points}`,
  grid: { points },
  time: { end: 0.5, frames: 5 },
}));

/** The L1 distance between two final states' mass distributions, in the harmonic trap. */
export function relativeError(occupation, reference) {
  let distance = 0;
  let mass = 0;
  reference.levels.forEach((energy, i) => {
    distance += energy ** 2 * Math.abs(occupation[i] - reference.occupation[i]);
    mass += energy ** 2 * reference.occupation[i];
  });
  return distance / mass;
}

/**
 * The largest step, to 1 %, with which Heun's method reaches the end undisturbed. Stiffness grows
 * with the condensate, so the trials need only cover the last part of the run.
 */
export function largestStableStep(build, points) {
  const last = END / 10;
  const start = build.run({ grid: { points }, time: { end: END - last } });
  const initial = { kind: 'table', energy: start.levels, occupation: start.occupation };
  const finish = (time) => build.run({ grid: { points }, initial, time: { end: last, ...time } });
  const expected = finish({ tolerance: 1e-8 });
  const isStable = (step) => {
    const result = finish({ stepper: 'heun', step });
    return result !== null && relativeError(result.occupation, expected) < 1e-4;
  };

  let unstable = last;
  while (!isStable(unstable / 2)) unstable /= 2;
  let stable = unstable / 2;
  while (unstable > 1.01 * stable) {
    const step = Math.sqrt(stable * unstable);
    if (isStable(step)) stable = step;
    else unstable = step;
  }
  return stable;
}
