// Changes to the cut's schedule, as pure functions.
import { clamp, roundTo } from '../ui/numbers.js';

/** @typedef {[time: number, energy: number]} CutPoint */

/** A longer schedule, such as a live recording, is not edited point by point. */
export const MOST_EDITED = 16;
const SIMPLIFIED = 9;

/** @param {import('../solver/types.js').Scenario} scenario */
export const cutOf = (scenario) => scenario.evaporation?.cut ?? [];

/** @param {CutPoint[]} cut @param {number} index @param {CutPoint} point */
export const withPoint = (cut, index, point) => cut.map((old, i) => (i === index ? point : old));

/** A point stays between its neighbours. @param {CutPoint[]} cut @param {number} index @param {CutPoint} point @param {number} depth */
export const withPointMoved = (cut, index, [time, energy], depth) =>
  withPoint(cut, index, [
    clamp(roundTo(time, 3), cut[index - 1]?.[0] ?? 0, cut[index + 1]?.[0] ?? Infinity),
    clamp(roundTo(energy, 3), 0, depth),
  ]);

/** @param {CutPoint[]} cut @param {CutPoint} point @param {number} depth */
export function withPointAdded(cut, point, depth) {
  const index = cut.filter(([time]) => time <= point[0]).length;
  return withPointMoved([...cut.slice(0, index), point, ...cut.slice(index)], index, point, depth);
}

/** The last point stays. @param {CutPoint[]} cut @param {number} index */
export const withoutPoint = (cut, index) =>
  cut.length > 1 ? cut.filter((_, i) => i !== index) : cut;

/** A point that leaves the curve as it is: at the end, or halfway along the longest stretch. @param {CutPoint[]} cut @param {number} end @returns {CutPoint} */
export function nextPoint(cut, end) {
  const [time, energy] = cut[cut.length - 1];
  if (time < end || cut.length === 1) return [Math.max(end, time), energy];
  const spans = cut.slice(1).map(([later], i) => later - cut[i][0]);
  const [from, to] = cut.slice(spans.lastIndexOf(Math.max(...spans)));
  return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
}

/** @param {CutPoint[]} cut longer than MOST_EDITED */
export const simplified = (cut) =>
  Array.from(
    { length: SIMPLIFIED },
    (_, k) => cut[Math.round((k * (cut.length - 1)) / (SIMPLIFIED - 1))],
  );
