import { h } from './dom.js';

/**
 * A table with a header over each column.
 * @param {string} kind its class @param {string[]} headers @param {HTMLTableRowElement[]} rows
 */
export const headedTable = (kind, headers, rows) =>
  h(
    'table',
    { class: kind },
    h('thead', {}, h('tr', {}, ...headers.map((header) => h('th', { scope: 'col' }, header)))),
    h('tbody', {}, ...rows),
  );
