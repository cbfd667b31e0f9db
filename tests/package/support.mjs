import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

/** The reference value for the condensation test on 80 levels. */
export const CRITICAL_TIME = 3.8055;

/** Runs a command that must succeed, and returns what it printed. */
export function execute(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}
