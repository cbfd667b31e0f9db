import { fileURLToPath } from 'node:url';
import { loadSolver } from '../src/solver/index.js';
import { compileFolder } from './lessons/compile.js';

const MODULE = 'virtual:lessons';
const FOLDER = fileURLToPath(new URL('../lessons', import.meta.url));

/**
 * A Vite plugin: `virtual:lessons` is every file in lessons/, checked and typeset. A malformed
 * lesson fails the build.
 */
export function lessons() {
  return {
    name: 'lessons',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    async load(id) {
      if (id !== `\0${MODULE}`) return null;
      return `export default ${JSON.stringify(compileFolder(FOLDER, await loadSolver()))};`;
    },
    handleHotUpdate({ file, server }) {
      if (/\/lessons\/[^/]+\.json$/.test(file)) server.restart();
    },
  };
}
