import { createRequire } from 'node:module';

/** Loads one of the packages installed in web/. */
export const load = createRequire(new URL('../../../web/package.json', import.meta.url));
