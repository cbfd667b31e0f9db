import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { loadSolver } from '../../../web/src/solver/index.js';
import { compileLesson } from '../../../web/tools/lessons/compile.js';

export const LESSONS = fileURLToPath(new URL('../../../web/lessons/', import.meta.url));
export const solver = await loadSolver();

export function near(value, expected, within) {
  assert.ok(Math.abs(value - expected) <= within, `${value} is not ${expected} ± ${within}`);
}

export function between(value, low, high) {
  assert.ok(value > low && value < high, `${value} is not between ${low} and ${high}`);
}

export const atomsOf = ({ grid, occupation }) => occupation.map((f, i) => f * grid.density[i]);

/** The largest gap between two curves, as a share of the second's peak. */
export const gap = (a, b) => Math.max(...a.map((y, i) => Math.abs(y - b[i]))) / Math.max(...b);

/** Runs a scenario to its end. */
export function history(scenario) {
  const { frames, status, warnings } = solver.run(scenario);
  assert.equal(status, 'done');
  const at = (time) => frames.findLast((frame) => frame.time <= time * (1 + 1e-9));
  return { frames, warnings, at, first: frames[0], last: frames.at(-1) };
}

/** The tools for checking what one lesson says. */
export function lessonUnderTest(id) {
  const file = readdirSync(LESSONS).find((name) => name.replace(/^\d+-/, '') === `${id}.json`);
  const source = readFileSync(LESSONS + file, 'utf8');
  const lesson = compileLesson(file, source, solver);
  const written = JSON.parse(source).steps;
  const runs = new Map();

  /** A step's words, with only the right one of its choices. */
  function wordsOf(number) {
    const { text, question = {} } = written[number - 1];
    const { ask, choices = [], answer, hint, needs = [] } = question;
    return [...text, ask, choices[answer - 1], hint, ...needs.map((need) => need.hint)].join('\n');
  }

  return {
    lesson,
    run(name) {
      if (!runs.has(name)) runs.set(name, history(lesson.scenarios[name]));
      return runs.get(name);
    },
    /** A test of words that a step must hold, so that the lesson cannot drift from its checks. */
    claim(number, quotes, check) {
      test(`${id}, step ${number}: ${[quotes].flat().join(' / ')}`, () => {
        for (const quote of [quotes].flat()) {
          assert.ok(wordsOf(number).includes(quote), `The step no longer says "${quote}".`);
        }
        check();
      });
    },
  };
}
