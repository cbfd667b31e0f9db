import { effect } from '@preact/signals-core';

/** @typedef {Node | string | null | false | undefined | (() => string)} Child */

/**
 * Makes an element. `onclick` and the like are listeners. Any other function, as an attribute or
 * a child, is re-read whenever a signal that it reads changes, for the life of the page. Strings
 * always become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} [attributes] null removes one; so does false, outside ARIA
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value !== 'function') setAttribute(element, name, value);
    else if (name.startsWith('on')) element.addEventListener(name.slice(2), (e) => value(e));
    else effect(() => setAttribute(element, name, value()));
  }
  for (const child of children) {
    if (typeof child === 'function') element.append(liveText(child));
    else if (child) element.append(child);
  }
  return element;
}

/** @param {Element} element @param {string} name @param {unknown} value */
export function setAttribute(element, name, value) {
  const isAria = name.startsWith('aria-');
  if (value == null || (value === false && !isAria)) return element.removeAttribute(name);
  const written = value === true && !isAria ? '' : String(value);
  if (element.getAttribute(name) !== written) element.setAttribute(name, written);
}

/** @param {() => string} read */
function liveText(read) {
  const node = document.createTextNode('');
  effect(() => {
    const content = read();
    if (node.data !== content) node.data = content;
  });
  return node;
}

let lastId = 0;
export const uniqueId = () => `id-${++lastId}`;

/**
 * Only for markup made by the build or by this code: icons, formulas, QR codes.
 * @param {string} markup
 */
export function trusted(markup) {
  const template = h('template');
  template.innerHTML = markup;
  return template.content;
}

/**
 * A typeset formula.
 * @param {string} mathml a value from a `*formulas.json` file
 */
export const formula = (mathml) => h('div', { class: 'formula' }, trusted(mathml));
