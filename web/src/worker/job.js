/** @import { Progress, Scenario } from '../solver/types.js' */
/** @import { Amendment, Reply } from './protocol.js' */
/** @typedef {Awaited<ReturnType<typeof import('../solver/index.js').loadSolver>>} Solver */

/** Long enough for an ordinary run to arrive whole, so that a dragged slider shows whole runs. */
const FIRST_SLICE_MS = 120;
const SLICE_MS = 40;
const CALL_MS = 8;

/** One run inside a worker, computed in slices so that a new request can replace it. */
export class Job {
  #sliceMs = FIRST_SLICE_MS;
  #evaluations = 1;
  /** @type {Scenario | null} */
  #amended = null;
  running = true;

  /** @param {number} id @param {ReturnType<Solver['start']>} run */
  constructor(id, run) {
    this.id = id;
    this.run = run;
  }

  /** @param {Amendment} request */
  amend(request) {
    if (request.type === 'extend') this.#amended = this.run.extend(request.end, request.frames);
    else for (const [time, energy] of request.points) this.#amended = this.run.steer(time, energy);
    this.running = true;
  }

  /** @returns {Reply & {type: 'progress'}} what one slice of work added */
  slice() {
    const deadline = performance.now() + this.#sliceMs;
    this.#sliceMs = SLICE_MS;
    const frames = [];
    let progress;
    do {
      progress = this.#advance();
      frames.push(...progress.frames);
    } while (progress.status === 'running' && performance.now() < deadline);
    this.running = progress.status === 'running';
    const scenario = this.#amended;
    this.#amended = null;
    return { type: 'progress', id: this.id, progress: { ...progress, frames }, scenario };
  }

  /** An evaluation takes from microseconds to seconds, so each call is sized by the one before. */
  #advance() {
    const began = performance.now();
    const progress = this.run.advance(this.#evaluations);
    const growth = Math.min(4, CALL_MS / Math.max(performance.now() - began, 0.1));
    this.#evaluations = Math.min(4096, Math.max(1, Math.round(this.#evaluations * growth)));
    return progress;
  }
}
