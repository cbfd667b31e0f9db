// One plain sentence on what is happening.
import { formatNumber, formatPercent } from '../ui/numbers.js';
import { text } from '../wording/index.js';

/** @import { Frame } from '../solver/types.js' */
/** @import { RunRecord } from '../worker/protocol.js' */

/** The gas counts as settled once this share of its possible gain in entropy is left. */
const SETTLED = 1e-4;
/** Evaporation that leaves less than this share of the atoms, and no condensate, has failed. */
const SPILLED = 0.02;

/**
 * @param {RunRecord} run
 * @param {Frame} now
 * @param {{future: boolean, formatTime: (time: number) => string}} options
 * @returns {{sentence: string, milestone: string}} a milestone is worth announcing, once
 */
export function storyOf(
  { frames: [first], scenario, setup, warnings },
  now,
  { future, formatTime },
) {
  const words = text.story;
  /** @param {string} sentence */
  const say = (sentence, milestone = '') => ({ sentence, milestone });
  const { equilibrium, critical_time: critical } = now;
  if (first.mass === 0) return say(words.noGas, 'empty');
  if (now.mass === 0) return say(words.emptied(formatTime(now.time)), 'empty');

  const began = critical ? words.began(formatTime(critical)) : words.startsCondensed;
  const held = formatPercent(now.condensate_fraction);
  if (scenario.evaporation) {
    const left = formatPercent(now.mass / first.mass);
    if (critical !== null) return say(words.holdsOfRest(began, held), 'condensed');
    if (now.mass < SPILLED * first.mass && !equilibrium.condensed) {
      return say(words.spilled(left), 'spilled');
    }
    return say(words.evaporating(left, formatNumber(now.phase_space_density, 2)));
  }

  const final = formatPercent(equilibrium.condensate_fraction);
  if (critical !== null) {
    if (!future) return say(words.holds(began, held), 'condensed');
    return say(
      equilibrium.condensed ? words.willHold(began, final) : words.willMelt(began),
      'condensed',
    );
  }
  const gain = equilibrium.entropy - first.entropy;
  const slack = SETTLED * gain + 1e-10 * Math.abs(equilibrium.entropy);
  const law = words.laws[scenario.statistics ?? 'bose'];
  const neverCondenses = scenario.statistics === 'bose' && !setup.can_condense;
  if (equilibrium.entropy - now.entropy <= slack) return say(words.settled(law), 'settled');
  if (!future) return say(words.colliding);
  if (equilibrium.condensed) return say(words.willCondense(final));
  if (neverCondenses) return say(words.neverCondenses);
  if (!setup.can_condense) return say(words.relaxing(law));
  return say(
    warnings.some(({ code }) => code === 'upper_edge') ? words.limitedByGrid : words.tooHot,
  );
}
