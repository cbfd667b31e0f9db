import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Runner } from '../../web/src/worker/runner.js';

/** A runner on stand-in workers, which say only what the test tells them to. */
function setUp(t) {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const [workers, heard] = [[], []];
  const spawn = (reply) => {
    const worker = { reply, ids: [], ended: false };
    workers.push(worker);
    return { send: ({ id }) => worker.ids.push(id), end: () => (worker.ended = true) };
  };
  const runner = new Runner(spawn, ({ type }) => heard.push(type));
  const start = (id) => runner.start({ type: 'start', id });
  start(1);
  workers[0].reply({ type: 'ready' });
  workers[0].reply({ type: 'heard', id: 1 });
  return { start, workers, heard };
}

test('of the runs asked for meanwhile, only the newest is started', (t) => {
  const { start, workers } = setUp(t);
  [2, 3, 4].forEach(start);
  workers[0].reply({ type: 'progress', id: 1 });
  assert.deepEqual(workers[0].ids, [1, 4]);
});

test('a worker deep in a step is replaced when another run is wanted, and only then', (t) => {
  const { start, workers, heard } = setUp(t);
  t.mock.timers.tick(60_000);
  assert.equal(workers.length, 1);
  start(2);
  t.mock.timers.tick(500);
  workers[1].reply({ type: 'ready' });
  assert.ok(workers[0].ended && heard.includes('replaced'));
  assert.deepEqual(workers[1].ids, [2]);
});

test('after a crash the next run gets a new worker', (t) => {
  const { start, workers, heard } = setUp(t);
  workers[0].reply({ type: 'crashed' });
  start(2);
  workers[1].reply({ type: 'ready' });
  assert.ok(heard.includes('crashed'));
  assert.deepEqual(workers[1].ids, [2]);
});
