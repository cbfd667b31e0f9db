/** @import { Frame } from '../solver/types.js' */

/**
 * The index of the last frame at or before `time`, give or take rounding.
 * @param {Frame[]} frames @param {number} time
 */
export function indexAt(frames, time) {
  let [low, high] = [0, frames.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (frames[middle].time <= time * (1 + 1e-9)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** @param {{frames: Frame[]}} run */
export const lastFrame = ({ frames }) => frames[frames.length - 1];

/** Whether more frames may come. @param {import('../worker/protocol.js').RunRecord} run */
export const isGrowing = ({ status }) => status === 'running' || status === 'waiting';

/** @param {Frame} frame */
export const isCondensed = (frame) => frame.critical_time !== null && !!frame.condensate_fraction;
