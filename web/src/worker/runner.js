/** @import { Amendment, Reply, StartRequest } from './protocol.js' */
/** @import { Connection } from './spawn.js' */

/** How long a new run waits for a worker that is deep in a step before replacing it. */
const PATIENCE_MS = 500;

/**
 * Keeps one warm worker for the simulator. One start is under way at a time, and of those asked
 * for meanwhile only the newest is kept, so a dragged slider never builds a queue.
 */
export class Runner {
  /** @type {Connection | null} */
  #connection = null;
  #ready = false;
  /** @type {StartRequest | null} sent, and without frames so far */
  #sent = null;
  #heard = false;
  /** @type {StartRequest | null} */
  #next = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #watchdog;
  #spawn;
  #listener;

  /** The run that the worker holds and can amend, or 0. */
  heldId = 0;

  /**
   * @param {(receive: (reply: Reply) => void) => Connection} spawn
   * @param {(reply: Reply | {type: 'replaced'}) => void} listener
   */
  constructor(spawn, listener) {
    this.#spawn = spawn;
    this.#listener = listener;
  }

  /** @param {StartRequest} request */
  start(request) {
    this.#next = request;
    this.#pump();
  }

  /** @param {Amendment} request */
  amend(request) {
    this.#connection?.send(request);
  }

  /** Drops the worker and all that was asked of it. */
  stop() {
    this.#connection?.end();
    this.#connection = this.#sent = this.#next = null;
    this.#ready = false;
    this.heldId = 0;
    this.#watch();
  }

  #pump() {
    this.#connection ??= this.#spawn((reply) => this.#receive(reply));
    if (this.#ready && this.#next && !this.#sent) {
      [this.#sent, this.#next, this.#heard] = [this.#next, null, false];
      this.#connection.send(this.#sent);
    }
    this.#watch();
  }

  #watch() {
    if (this.#sent && (this.#next || !this.#heard)) {
      this.#watchdog ??= setTimeout(() => this.#replace(), PATIENCE_MS);
    } else this.#calm();
  }

  #calm() {
    clearTimeout(this.#watchdog);
    this.#watchdog = undefined;
  }

  #replace() {
    const request = this.#next ?? this.#sent;
    this.stop();
    this.#listener({ type: 'replaced' });
    if (request) this.start(request);
  }

  /** @param {Reply} reply */
  #receive(reply) {
    if (reply.type === 'crashed') {
      this.stop();
      return this.#listener(reply);
    }
    this.#calm();
    if (reply.type === 'ready') this.#ready = true;
    else if (reply.type === 'heard') this.#heard = true;
    else if (reply.type === 'started') this.heldId = reply.id;
    else if (reply.id === this.#sent?.id) this.#sent = null;
    this.#pump();
    this.#listener(reply);
  }
}
