// A run's numbers in the layout of `bosegas run --out`. Headers come from the solver, so no cell
// holds a user's text.

/** @import { Frame, RunSetup } from '../solver/types.js' */

/** @param {(string | number | null)[][]} rows null is an empty cell */
const csv = (rows) => rows.map((cells) => `${cells.join(',')}\n`).join('');

/** @param {RunSetup} setup @param {Frame[]} frames */
export const seriesCsv = ({ columns }, frames) =>
  csv([
    columns.map(({ header }) => header),
    ...frames.map((frame) => columns.map(({ name }) => frame[name])),
  ]);

/** A diverged level is left out, so that the file loads back. @param {RunSetup} setup @param {Frame} frame */
export function distributionCsv(setup, { grid, occupation }) {
  const rows = Array.from(occupation, (f, i) => [grid.levels[i], f]);
  return csv([setup.distribution_header, ...rows.filter(([, f]) => Number.isFinite(f))]);
}
