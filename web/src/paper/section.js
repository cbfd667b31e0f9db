import { h, uniqueId } from '../ui/dom.js';

/** Keeps "N = 320" on one line. @param {string} words */
export const unbroken = (words) => words.replaceAll(' = ', '\u00a0=\u00a0');

/**
 * One part of the page. Its heading takes the focus when the contents jump to it.
 * @param {{id: string, source: string, title: string, claim: string}} words
 * @param {...import('../ui/dom.js').Child} content
 */
export function paperSection({ id, source, title, claim }, ...content) {
  const headingId = uniqueId();
  const heading = h('h3', { id: headingId, tabindex: -1 }, title);
  const aside = h(
    'div',
    { class: 'paper-claim' },
    h('p', { class: 'paper-source' }, source),
    heading,
    h('p', {}, unbroken(claim)),
  );
  const element = h(
    'section',
    { class: 'paper-section', 'data-result': id, 'aria-labelledby': headingId },
    aside,
    ...content,
  );
  function reveal() {
    element.scrollIntoView();
    heading.focus({ preventScroll: true });
  }
  return { element, aside, reveal };
}
