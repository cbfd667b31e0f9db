import { text } from '../wording/index.js';
import { h, uniqueId } from './dom.js';
import { iconButton } from './icons.js';

/**
 * Shows a modal dialog, which leaves the document when closed.
 * @param {string} title
 * @param {import('./dom.js').Child[]} content
 * @param {string} [kind] an extra class
 */
export function showDialog(title, content, kind = '') {
  const id = uniqueId();
  const dialog = h(
    'dialog',
    { class: `dialog ${kind}`, 'aria-labelledby': id },
    h(
      'div',
      { class: 'dialog-head' },
      h('h2', { id }, title),
      iconButton('close', text.shell.close, { onclick: () => dialog.close() }),
    ),
    h('div', { class: 'dialog-body', tabindex: 0 }, ...content),
  );
  dialog.addEventListener('close', () => dialog.remove());
  // The head and body cover the dialog, so a press on the dialog itself is on the backdrop.
  dialog.addEventListener('pointerdown', (event) => event.target === dialog && dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
