import { formula, h, trusted } from '../ui/dom.js';

/** @import { Prose } from './types.js' */

/** The author's words become text; only the build's MathML is markup. @param {Prose} prose */
export const inline = (prose) => prose.map((piece, index) => (index % 2 ? trusted(piece) : piece));

/** @param {Prose} prose */
export function paragraph(prose) {
  const isFormula = prose.length === 3 && !prose[0] && !prose[2];
  return isFormula ? formula(prose[1]) : h('p', {}, ...inline(prose));
}
