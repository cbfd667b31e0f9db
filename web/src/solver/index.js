import createModule from '../../generated/bosegas.mjs';
import { Solver } from './solver.js';

export { InputError } from './errors.js';
export { Run } from './run.js';
export { Solver };
export * from './types.js';

/** @returns {Promise<Solver>} */
export async function loadSolver() {
  return new Solver(await createModule());
}
