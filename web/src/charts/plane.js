import { h } from '../ui/dom.js';
import { text } from '../wording/index.js';
import { BACKDROP_OPACITY } from './legend.js';
import { contextOf, screenStyle } from './style.js';

/** @import { Plane } from '../solver/types.js' */
/** @import { ChartSpec, Series } from './spec.js' */

/** @param {Plane} plane */
function shade({ mass, energy, fraction }) {
  const canvas = h('canvas', { width: mass.length, height: energy.length });
  const context = contextOf(canvas);
  context.fillStyle = screenStyle.value.colour('condensate');
  context.fillRect(0, 0, mass.length, energy.length);
  const image = context.getImageData(0, 0, mass.length, energy.length);
  fraction.forEach((share, cell) => {
    const row = energy.length - 1 - Math.floor(cell / mass.length);
    image.data[4 * (row * mass.length + (cell % mass.length)) + 3] = 255 * BACKDROP_OPACITY * share;
  });
  context.putImageData(image, 0, 0);
  return canvas;
}

/** The far edge of the last of some equal cells that start at zero. @param {number[]} centres */
const edge = (centres) => centres[0] + centres[centres.length - 1];

/**
 * The mass-energy plane, shaded by condensate fraction, for `lineChart`.
 * @param {Plane} plane
 * @param {{x: string, y: string}} labels
 * @param {Series[]} gases drawn on top
 * @returns {ChartSpec}
 */
export function planeSpec(plane, labels, gases) {
  const rows = plane.energy.flatMap((energy, row) => {
    const mass = plane.critical_mass[row];
    return mass === null ? [] : [[mass, energy]];
  });
  const curve = [[0, 0], ...rows];
  /** @type {Series} */
  const critical = {
    label: text.series.critical,
    x: curve.map(([mass]) => mass),
    y: curve.map(([, energy]) => energy),
    colour: 'condensate',
    stroke: 'dashed',
    thin: true,
  };
  return {
    x: { label: labels.x, min: 0, max: edge(plane.mass) },
    y: { label: labels.y, min: 0, max: edge(plane.energy) },
    series: rows.length ? [...gases, critical] : gases,
    backdrop: rows.length ? { image: shade(plane), label: text.series.condensed } : null,
  };
}
