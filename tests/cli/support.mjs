import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const BOSEGAS = process.env.BOSEGAS ?? join(ROOT, 'build/native/bosegas');

/** `input` is text, bytes, or an object to send as JSON. */
export function bosegas(args, input = {}) {
  const isRaw = typeof input === 'string' || input instanceof Uint8Array;
  const options = { input: isRaw ? input : JSON.stringify(input), encoding: 'utf8' };
  return spawnSync(BOSEGAS, args, options);
}

/** What `run --json` prints for a scenario that must succeed. */
export function finalState(scenario, ...args) {
  const { status, stdout, stderr } = bosegas(['run', '-', '--json', ...args], scenario);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

/** A new folder, with a space in its name, that goes when the tests end. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bosegas test '));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const readCsv = (...path) =>
  readFileSync(join(...path), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));

export function assertNear(actual, expected, tolerance, what = '') {
  const message = `${what} ${actual} is not within ${tolerance} of ${expected}`;
  assert.ok(typeof actual === 'number' && Math.abs(actual - expected) <= tolerance, message);
}
