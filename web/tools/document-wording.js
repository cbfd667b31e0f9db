import { documentWording } from '../src/wording/document.js';

/** A Vite plugin that fills each `{{name}}` of index.html from the wording folder. */
export const documentWords = () => ({
  name: 'document-wording',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) => html.replace(/\{\{(\w+)\}\}/g, (_, name) => documentWording[name]),
  },
});
