// The frame round the lessons. Their own text is in web/lessons/.
export default {
  title: 'Lessons',
  introduction:
    'Predict what the gas will do, run it, then see why. Each lesson stands alone, and your answers stay on this device.',
  /** @param {number} steps @param {number} minutes */
  length: (steps, minutes) => `${steps} steps · about ${minutes} minutes`,
  /** @param {number} answered @param {number} all */
  answered: (answered, all) => (answered === all ? 'Finished' : `${answered} of ${all} answered`),
  forget: 'Clear my answers',
  /** @param {string} id */
  unknown: (id) => `There is no lesson called “${id}”. Choose one of these.`,

  kinds: { predict: 'Predict', run: 'Run', explain: 'Explain' },
  steps: 'Steps',
  /** @param {number} number @param {number} all @param {string} title */
  step: (number, all, title) => `Step ${number} of ${all}: ${title}`,
  task: 'Your task',
  back: 'Back',
  next: 'Next',
  reset: 'Reset',
  explore: 'Explore freely',
  nextLesson: 'Next lesson',
  allLessons: 'All lessons',

  check: 'Check',
  noted: 'Noted. Go on to find out.',
  foresaw: 'You predicted it:',
  youPredicted: 'You predicted:',
  outcome: 'What happens:',
  right: 'Right.',
  reached: 'You did it.',
  /** @param {string} value */
  rightValue: (value) => `Right: the simulation gives ${value}.`,
  grades: {
    wrong: 'Not quite.',
    high: 'Too high.',
    low: 'Too low.',
    invalid: 'Type a number, such as 2.5 or 2,5.',
    ambiguous: 'That comma could be read two ways. Use a decimal point, or leave it out.',
    unchosen: 'Choose an answer first.',
    unknown: 'The simulation has no such value at this moment.',
  },
  notReady: 'The simulation is still starting.',

  run: 'Run',
  thisRun: 'This run',
  comparing: 'Computing the runs to compare…',
  yes: 'Yes',
  no: 'No',
  units: { percent: '%', time: 's', energy: 'nK' },
  quantities: {
    time: 'Time',
    mass: 'Atoms',
    energy_per_atom: 'Energy per atom',
    peak_energy: 'Most common energy',
    entropy: 'Entropy',
    temperature: 'Temperature',
    phase_space_density: 'Phase-space density',
    f_at_zero: 'Occupation at zero energy',
    critical_time: 'Condenses at time',
    lowest_level_share: 'Share in the lowest level',
    condensate_fraction: 'Condensate fraction',
    condensate_atoms: 'Condensed atoms',
    final_condensed: 'Will it condense?',
    final_fraction: 'Final condensate',
    mass_drift: 'Drift in atoms',
    energy_drift: 'Drift in energy',
  },
};
