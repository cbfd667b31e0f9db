// Wording writes a subscript as `T_{c}`.
import { h } from './dom.js';

/** Pieces of a label: those at odd places are subscripts. @param {string} label */
export const pieces = (label) => label.split(/_\{([^}]*)\}/);

/** @param {string} label */
export const rich = (label) =>
  pieces(label).map((piece, index) => (index % 2 ? h('sub', {}, piece) : piece));

/** @param {string} label */
export const plain = (label) => pieces(label).join('');
