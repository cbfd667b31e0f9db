/** The levels over which the power law before condensation is read off. */
const [FIRST, LAST] = [4, 32];

/**
 * The straight line through the low-energy end of a log-log chart, by least squares.
 * @param {ArrayLike<number>} x @param {ArrayLike<number>} y
 * @returns {{slope: number, x: number[], y: number[]} | null}
 */
export function fitPowerLaw(x, y) {
  if (x.length < 4 * LAST) return null;
  const logs = Array.from({ length: LAST - FIRST + 1 }, (_, k) => [
    Math.log(x[FIRST + k]),
    Math.log(y[FIRST + k]),
  ]);
  /** @param {(point: number[]) => number} term */
  const mean = (term) => logs.reduce((sum, point) => sum + term(point), 0) / logs.length;
  const [u, v] = [mean(([a]) => a), mean(([, b]) => b)];
  const slope = mean(([a, b]) => (a - u) * (b - v)) / mean(([a]) => (a - u) ** 2);
  if (!Number.isFinite(slope)) return null;
  const ends = [x[FIRST], x[LAST]];
  return { slope, x: ends, y: ends.map((end) => Math.exp(v + slope * (Math.log(end) - u))) };
}
