// Judges an answer against the simulation as it stands.
import { valueAt } from '../scenario/edits.js';
import { parseNumber } from '../ui/numbers.js';
import { QUANTITIES } from './quantities.js';

/** @import { Frame, Scenario } from '../solver/types.js' */
/** @import { Need, Question } from './types.js' */
/** @typedef {{frame: Frame, scenario: Scenario}} Moment */

/**
 * @typedef {{outcome: 'right', value?: number}
 *   | {outcome: 'early', hint: string}
 *   | {outcome: 'wrong' | 'high' | 'low' | 'invalid' | 'ambiguous' | 'unchosen' | 'unknown'}} Grade
 */

/** Frame times and percentages carry rounding, which must not decide a boundary. */
const SLACK = 1e-9;

/** @param {Need} need @param {Moment} moment */
function holds({ key, min = -Infinity, max = Infinity, is }, { frame, scenario }) {
  const value = Object.hasOwn(QUANTITIES, key)
    ? QUANTITIES[key].read(frame)
    : valueAt(scenario, key);
  if (is !== undefined) return value === is;
  if (typeof value !== 'number') return false;
  const slack = SLACK * Math.abs(value);
  return value + slack >= min && value - slack <= max;
}

/** @param {Question} question @param {string} given @param {Frame} frame @returns {Grade} */
function gradeNumber({ reading = '', within = 0 }, given, frame) {
  const typed = parseNumber(given.replace(/\s*(%|s|nK)\s*$/, ''));
  if (typeof typed === 'string') return { outcome: typed };
  const value = QUANTITIES[reading].read(frame);
  if (typeof value !== 'number') return { outcome: 'unknown' };
  if (Math.abs(typed - value) <= within) return { outcome: 'right', value };
  return { outcome: typed > value ? 'high' : 'low' };
}

/**
 * @param {Question} question
 * @param {string} given a typed number, the number of a choice, or '' for a goal
 * @param {Moment} moment
 * @returns {Grade}
 */
export function grade(question, given, moment) {
  const unmet = question.needs.find((need) => !holds(need, moment));
  if (unmet) return { outcome: 'early', hint: unmet.hint };
  if (question.reading) return gradeNumber(question, given, moment.frame);
  if (!question.choices) return { outcome: 'right' };
  if (!given) return { outcome: 'unchosen' };
  return { outcome: Number(given) === question.answer ? 'right' : 'wrong' };
}
