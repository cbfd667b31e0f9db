import { computed, effect, signal } from '@preact/signals-core';
import { legibleFrame } from '../state/pace.js';
import { problem, run } from '../state/session.js';
import { showsFuture } from '../state/view.js';
import { h } from '../ui/dom.js';
import { text } from '../wording/index.js';
import { storyOf } from './story.js';
import { formatTime } from './units.js';

const story = computed(() =>
  run.value && legibleFrame.value
    ? storyOf(run.value, legibleFrame.value, { future: showsFuture(), formatTime })
    : { sentence: problem.value ? text.story.nothing : text.story.loading, milestone: '' },
);

/** The sentence changes with every frame, so screen readers get each milestone once instead. */
function announcer() {
  const announcement = signal('');
  let heard = { id: 0, milestones: new Set(['']) };
  effect(() => {
    const { sentence, milestone } = story.value;
    const id = run.value?.id ?? 0;
    if (id !== heard.id) {
      heard = { id, milestones: new Set(['']) };
      announcement.value = '';
    }
    if (!heard.milestones.has(milestone)) announcement.value = sentence;
    heard.milestones.add(milestone);
  });
  const attributes = { class: 'visually-hidden', id: 'announcer', 'aria-live': 'polite' };
  return h('p', attributes, () => announcement.value);
}

export const headline = () =>
  h(
    'div',
    { class: 'headline' },
    h(
      'p',
      { id: 'story', 'data-milestone': () => story.value.milestone },
      () => story.value.sentence,
    ),
    announcer(),
  );
