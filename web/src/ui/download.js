import { h } from './dom.js';

/** Hands a file to the browser to save. @param {string} name @param {Blob} content */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Asks for a file. @param {(file: File) => void} use @param {string} [accept] */
export function chooseFile(use, accept) {
  const input = h('input', { type: 'file', accept });
  input.addEventListener('change', () => input.files?.[0] && use(input.files[0]));
  input.click();
}
