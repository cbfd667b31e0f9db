import { computed } from '@preact/signals-core';
import { surfaceChart, surfaceScale } from '../charts/surface.js';
import { frame, playing } from '../state/playback.js';
import { run } from '../state/session.js';
import { view } from '../state/view.js';
import { formatShort, niceCeiling } from '../ui/numbers.js';
import { text } from '../wording/index.js';
import { extentOf } from './extent.js';
import { formatTime } from './units.js';

/** At the trap's centre all energy is kinetic. @param {number} energy */
const momentumOf = (energy) => Math.sqrt(2 * energy);

const grid = computed(() => frame.value?.grid);
const radius = computed(() => grid.value?.levels.map(momentumOf) ?? []);

const scale = computed(() => {
  if (!run.value) return null;
  const { frames } = run.value;
  const [start, all] = [frames.slice(0, 1), frames].map((some) => extentOf(some, 'occupation'));
  const reach = Math.max(start.reach, all.reach) || frames[0].grid.max_energy;
  const maxRadius = niceCeiling(0.9 * momentumOf(reach));
  return { maxRadius, ...surfaceScale(start.cloud || start.peak, all.peak) };
});

function describe() {
  if (!frame.value || !scale.value) return null;
  const flat = view.value.surface === 'flat';
  return {
    ...scale.value,
    radius: radius.value,
    value: frame.value.occupation,
    flat,
    moving: playing.value,
  };
}

function summary() {
  if (!frame.value) return '';
  const { peak } = extentOf([frame.value], 'occupation');
  return text.summaries.phaseSpace(formatTime(frame.value.time), formatShort(peak));
}

export const phaseSpaceView = () => ({ figure: surfaceChart(describe), summary });
