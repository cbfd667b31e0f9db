import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { chromiumOptions } from '../browser/support/browsers.mjs';
import { load } from '../browser/support/packages.mjs';

const root = new URL('../../', import.meta.url);
const { chromium } = load('@playwright/test');

/** The worker and what it imports; any other path gets an empty page. */
const SCRIPTS = /^\/(tests\/bench|web\/src\/solver|web\/generated)\/[\w-]+\.m?js$/;

async function serve({ url }, response) {
  const script = SCRIPTS.test(url) && (await readFile(new URL(`.${url}`, root)));
  response.setHeader('Content-Type', script ? 'text/javascript' : 'text/html');
  response.end(script || '');
}

/** Runs in the page. */
function askWorker(message) {
  globalThis.worker ??= new Worker('/tests/bench/worker.mjs', { type: 'module' });
  return new Promise((resolve, reject) => {
    const { worker } = globalThis;
    worker.onmessage = ({ data }) => (data.error ? reject(data.error) : resolve(data.result));
    worker.onerror = (event) => reject(event.message ?? 'The worker did not load.');
    worker.postMessage(message);
  });
}

/** Calls `use(ask, version)`, where `ask(task, ...args)` runs one of the tasks of worker.mjs. */
export async function withSolverWorker(use) {
  const browser = await chromium.launch(chromiumOptions());
  const server = createServer(serve).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await use((...message) => page.evaluate(askWorker, message), browser.version());
  } finally {
    await browser.close();
    server.close();
  }
}
