import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadSolver } from '../../web/src/solver/index.js';
import { assertNear } from '../cli/support.mjs';

const solver = await loadSolver();
const SMALL = { grid: { points: 40 }, time: { end: 2, frames: 20 } };

test('the default run conserves, and never loses entropy', () => {
  const { frames, status } = solver.run({});
  assert.deepEqual([status, frames.length], ['done', 301]);
  frames.forEach((frame, k) => {
    assertNear(Math.hypot(frame.mass_drift, frame.energy_drift), 0, 1e-12);
    assert.ok(k === 0 || frame.entropy >= frames[k - 1].entropy);
  });
  assertNear(frames[300].critical_time, 4.1927, 1e-3);
  assert.ok(frames[300].evaluations <= 1500);
});

test('the size of the slices does not change a run', () => {
  const run = solver.start(SMALL);
  const frames = [];
  for (let status = 'running'; status === 'running';) {
    const progress = run.advance(3);
    frames.push(...progress.frames);
    status = progress.status;
  }
  run.dispose();
  assert.deepEqual(frames, solver.run(SMALL).frames);
});

test('a run can be extended, but not shortened', () => {
  const run = solver.start(SMALL);
  run.advance();
  assert.throws(() => run.extend(1, 20), { field: 'time.end' });
  const longer = run.extend(4, 40);
  const { frames } = run.advance();
  run.dispose();
  assert.deepEqual([frames.length, frames[0].time], [20, 2.1]);
  assertNear(frames.at(-1).entropy, solver.run(longer).frames.at(-1).entropy, 1e-5);
});

test('errors carry their field, line and column', () => {
  const initial = { kind: 'formula', expression: '1 + foo' };
  assert.throws(() => solver.start({ initial }), { field: 'initial.expression', column: 5 });
  assert.throws(() => solver.readTable('0,1\n1,x\n2,0'), { line: 2 });
  assert.throws(() => solver.start({ time: { end: NaN } }), { field: 'time.end' });
  assert.throws(() => solver.equilibrium({}, -1, 1), { name: 'InputError' });
});

test('the deepest input fits the stack', () => {
  const nested = (depth) => ({
    ...SMALL,
    initial: { kind: 'formula', expression: `${'('.repeat(depth)}1${')'.repeat(depth)}` },
  });
  assert.equal(solver.run(nested(63)).status, 'done');
  assert.throws(() => solver.run(nested(900)), /nested/);
  assert.throws(() => solver.resolve('['.repeat(1e6)), { name: 'InputError' });
});

test('frames outlive the growth of memory, at the limits on points and rows', () => {
  const [early] = solver.run(SMALL).frames;
  const copy = [...early.occupation];
  const before = solver.memoryBytes();
  const { table_rows: rows, points } = solver.catalog().limits;
  const lines = Array.from({ length: rows }, (_, i) => `${(10 * i) / (rows - 1)},0.5`);
  const initial = { kind: 'table', ...solver.readTable(lines.join('\n')) };
  const { frames } = solver.run({ initial, grid: { points: points.sweep }, time: { end: 0 } });
  assertNear(frames[0].mass, 1000 / 12, 1e-6);
  assert.ok(solver.memoryBytes() > before);
  assert.deepEqual([...early.occupation], copy);
});

test('finished and refused runs give their memory back', async () => {
  const fresh = await loadSolver();
  const before = fresh.memoryBytes();
  for (let k = 0; k < 300; k++) {
    fresh.run({ grid: { points: 1000 }, time: { end: 0 } });
    assert.throws(() => fresh.run(`{"name": "${'x'.repeat(1e5)}"}`), { field: 'name' });
  }
  assert.equal(fresh.memoryBytes(), before);
});
