import { effect, signal } from '@preact/signals-core';
import { frame, playing } from './playback.js';
import { run } from './session.js';

/** Nobody reads faster, and each new text costs a layout. */
const READING_MS = 100;

/** The frame that text is written from: the one on screen, but changing less often in playback. */
export const legibleFrame = signal(frame.peek());

export function startPacing() {
  let [shownAt, shownRun] = [-Infinity, 0];
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  function show() {
    [shownAt, shownRun] = [performance.now(), run.peek()?.id ?? 0];
    legibleFrame.value = frame.peek();
  }
  effect(() => {
    const paced = frame.value && playing.value && run.value?.id === shownRun;
    const wait = paced ? shownAt + READING_MS - performance.now() : 0;
    clearTimeout(timer);
    if (wait > 0) timer = setTimeout(show, wait);
    else show();
  });
}
