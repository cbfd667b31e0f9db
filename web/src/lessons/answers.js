// The learner's answers, kept for as long as the tab is open: the next user of a shared laptop
// starts afresh.
import { signal } from '@preact/signals-core';

/** @import { Lesson } from './types.js' */

const STORAGE_KEY = 'bosegas-answers';

/** @returns {Record<string, unknown>} */
function stored() {
  try {
    return { ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}') };
  } catch {
    return {};
  }
}

const answers = signal(stored());

/** @param {Record<string, unknown>} all */
function store(all) {
  answers.value = all;
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(all));
  } catch {
    // Storage is barred in some iframes; the answers then last until a reload.
  }
}

/**
 * A prediction or a right answer, as it was given ('' for a goal), or null.
 * @param {Lesson} lesson @param {number} index of the step
 */
export function answerTo({ id }, index) {
  const answer = answers.value[`${id}/${index}`];
  return typeof answer === 'string' ? answer : null;
}

/** @param {Lesson} lesson @param {number} index @param {string} given */
export const keepAnswer = ({ id }, index, given) =>
  store({ ...answers.peek(), [`${id}/${index}`]: given });

export const hasAnswers = () => Object.keys(answers.value).length > 0;
export const forgetAnswers = () => store({});
