// The charts of a reading over time.

import { lineChart } from '../charts/line-chart.js';
import { endOf } from '../scenario/edits.js';
import { lastFrame } from '../state/frames.js';
import { criticalTime, frame, frameIndex } from '../state/playback.js';
import { catalog, run } from '../state/session.js';
import { offersControl, showsFuture } from '../state/view.js';

import { formatPercent, formatShort } from '../ui/numbers.js';
import { text } from '../wording/index.js';
import { comparedPins } from './pinned.js';
import { axisLabels, evaporating, formatTime } from './units.js';

/** @import { Frame, Readings } from '../solver/types.js' */
/** @import { Axis, Marker, Series } from '../charts/spec.js' */
/** @typedef {Omit<Series, 'x' | 'y'> & {reading: keyof Readings}} Line */

/**
 * @param {Line[]} lines the first is also drawn for pinned runs
 * @param {(last: Frame) => {y: Axis, markers?: (Marker | false)[]}} frameOf the rest of the chart
 * @param {(value: number | null) => string} [format]
 */
function historyView(lines, frameOf, format = formatShort) {
  /** @param {Frame[]} frames @param {keyof Readings} reading */
  const values = (frames, reading) => frames.map((one) => one[reading]);
  const figure = lineChart(
    () => {
      if (!run.value) return null;
      const { frames, scenario } = run.value;
      const x = frames.map(({ time }) => time);
      const played = showsFuture() ? 'ahead' : 'behind';
      const { y, markers = [] } = frameOf(lastFrame(run.value));
      /** @type {Series[]} */
      const own = lines
        .map((line) => ({ ...line, x, y: values(frames, line.reading), played }))
        .filter(({ reading }) => reading !== 'indicator' || offersControl('readings'))
        .filter((line, index) => index === 0 || line.y.some((value) => value !== null))
        .map((line) => /** @type {Series} */ (line));
      const pinned = comparedPins.value.map(({ pin, look }) => ({
        ...look,
        x: pin.frames.map(({ time }) => time),
        y: values(pin.frames, lines[0].reading),
      }));
      return {
        x: { label: axisLabels().time, min: 0, max: endOf(scenario) },
        y,
        series: [...own, ...pinned],
        selfEvident: true,
        markers: markers.filter((marker) => marker !== false),
      };
    },
    () => frameIndex.value,
  );
  function summary() {
    if (!run.value || !frame.value) return '';
    const [{ label, reading }] = lines;
    const [from, to] = [run.value.frames[0], frame.value].map((one) => format(one[reading]));
    return text.summaries.history(label, from, to, formatTime(frame.value.time));
  }
  return { figure, summary };
}

/** A closed gas has one equilibrium; an evaporating one has none to head for. */
const predicts = () => showsFuture() && !evaporating.value;

/** @param {number} value @param {string} label @returns {Marker} */
const goal = (value, label) => ({ axis: 'y', value, label, colour: 'equilibrium' });

export const entropyView = () =>
  historyView([{ reading: 'entropy', label: text.series.entropy, colour: 'gas' }], (last) => ({
    y: { label: axisLabels().entropy },
    markers: [
      !evaporating.value &&
        goal(
          last.equilibrium.entropy,
          text.series.maximum(formatShort(last.equilibrium.entropy, 4)),
        ),
    ],
  }));

export const condensateView = () =>
  historyView(
    [
      { reading: 'condensate_fraction', label: text.series.fraction, colour: 'condensate' },
      { reading: 'indicator', label: text.series.indicator, colour: 'gas', stroke: 'dashed' },
    ],
    ({ equilibrium: { condensed, condensate_fraction: final } }) => ({
      y: { label: text.axes.share, min: 0, max: 1.04, percent: true },
      markers: [
        predicts() && condensed && goal(final ?? 0, text.series.final(formatPercent(final))),
        !!criticalTime.value && {
          axis: 'x',
          value: criticalTime.value,
          label: text.series.criticalTime(formatTime(criticalTime.value)),
          colour: 'muted',
        },
      ],
    }),
    (share) => formatPercent(share, 1),
  );

export const atomsView = () =>
  historyView([{ reading: 'mass', label: text.series.trapped, colour: 'gas' }], () => ({
    y: { label: axisLabels().mass, min: 0 },
  }));

export const temperatureView = () =>
  historyView(
    [
      { reading: 'temperature', label: text.series.temperature, colour: 'gas' },
      {
        reading: 'critical_temperature',
        label: text.series.criticalTemperature,
        colour: 'condensate',
        stroke: 'dashed',
      },
    ],
    (last) => ({
      y: { label: axisLabels().temperature, min: (last.temperature ?? 0) < 0 ? undefined : 0 },
    }),
  );

export const densityView = () =>
  historyView(
    [{ reading: 'phase_space_density', label: text.series.density, colour: 'gas' }],
    () => {
      const value = catalog.value?.critical_phase_space_density ?? 0;
      const label = text.series.threshold(formatShort(value, 4));
      return {
        y: { label: text.axes.density, log: true },
        markers: [
          !!run.value?.setup.can_condense && { axis: 'y', value, label, colour: 'condensate' },
        ],
      };
    },
  );
