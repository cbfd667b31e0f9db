// The only import of the worker, which keeps the WebAssembly module in the page once.
import SolverWorker from './solver.worker.js?worker&inline';

/** @import { Reply, Request } from './protocol.js' */
/** @typedef {{send: (request: Request) => void, end: () => void}} Connection */

/**
 * Starts a worker. Its uncaught errors arrive as a `crashed` reply, and nothing arrives after `end`.
 * @param {(reply: Reply) => void} receive
 * @returns {Connection}
 */
export function spawn(receive) {
  const worker = new SolverWorker();
  worker.onmessage = (event) => receive(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    receive({ type: 'crashed', message: event.message ?? '' });
  };
  return {
    send: (request) => worker.postMessage(request),
    end() {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    },
  };
}
