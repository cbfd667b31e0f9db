// The titles, claims and labels of the results come from the solver, with their numbers.
export default {
  title: 'The paper, recomputed',
  citation:
    'P. A. Markowich and L. Pareschi, “Fast conservative and entropic numerical methods for the Boson Boltzmann equation” (2004).',
  introduction:
    'Every numerical result of the paper, computed now on your device. QBF1 is its first-order scheme and QBF2 its second-order one; N is the number of energy levels.',
  contents: 'Results',
  progress: 'Progress of all results',
  /** @param {string} title */
  progressOf: (title) => `Progress of “${title}”`,
  starting: 'Starting the solver…',
  /** @param {number} done @param {number} all */
  computing: (done, all) => `Computing: ${done} of ${all} results done.`,
  /** @param {number} done @param {number} all */
  stopped: (done, all) => `Stopped with ${done} of ${all} results done.`,
  /** @param {number} all */
  finished: (all) => `All ${all} results are computed.`,
  stop: 'Stop',
  resume: 'Continue',
  states: { waiting: 'Waiting…', computing: 'Computing…', stopped: 'Not computed yet.' },
  /** @param {string} cause */
  failed: (cause) => `This could not be computed. ${cause} Press “Continue” to try again.`,
  quantity: 'Quantity',
  ours: 'Ours',
  theirs: 'Paper',
  notPrinted: 'not given',
  openRun: 'Open in the simulator',
  /** @param {string} name */
  openRunNamed: (name) => `Open in the simulator: ${name}`,
  /** @param {string} label @param {string} from @param {string} to */
  curve: (label, from, to) => `${label} goes from ${from} to ${to}.`,
  /** @param {string} label @param {string} time */
  marked: (label, time) => `${label}, t_{c} = ${time}`,
  /** @param {string} peak */
  peak: (peak) => `The peak is ${peak} high.`,
  /** @param {string} label @param {string} mass @param {string} energy */
  point: (label, mass, energy) => `${label} has mass ${mass} and energy ${energy}.`,

  race: {
    source: 'On your device',
    short: 'Race',
    title: 'Race the three methods',
    claim:
      'All three compute the same collision sum, to rounding. The default run needs that sum several hundred times.',
    points: 'Levels N',
    start: 'Start the race',
    stop: 'Stop the race',
    method: 'Method',
    time: 'One sum',
    relative: 'Relative time',
    methods: {
      direct: { name: 'Triple sum', cost: 'N³' },
      fft: { name: 'The paper’s FFT', cost: 'N² log N' },
      sweep: { name: 'Sweep', cost: 'N²' },
    },
    units: { micro: 'µs', milli: 'ms', whole: 's' },
    /** @param {string} ratio */
    times: (ratio) => `${ratio}×`,
    /** @param {string} method */
    timing: (method) => `Timing: ${method}…`,
    /** @param {number} points @param {string} fft @param {string} direct */
    verdict: (points, fft, direct) =>
      `At N = ${points} the sweep is ${fft} times as fast as the FFT, and ${direct} times as fast as the triple sum.`,
    stopped: 'The race was stopped.',
    /** @param {string} cause */
    failed: (cause) => `The race could not be finished. ${cause}`,
  },
};
