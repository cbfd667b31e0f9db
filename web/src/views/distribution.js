import { computed } from '@preact/signals-core';
import { lineChart } from '../charts/line-chart.js';
import { depthOf } from '../scenario/edits.js';
import { indexAt, lastFrame } from '../state/frames.js';
import { live } from '../state/live.js';
import { frame } from '../state/playback.js';
import { run } from '../state/session.js';
import { drawing, showsFuture, view } from '../state/view.js';
import { formatNumber, formatPercent, formatShort, niceCeiling } from '../ui/numbers.js';
import { text } from '../wording/index.js';
import { extentOf } from './extent.js';
import { comparedPins } from './pinned.js';
import { fitPowerLaw } from './slope.js';
import { axisLabels, evaporating, formatTime } from './units.js';

/** @import { Frame, Grid } from '../solver/types.js' */
/** @import { Axis, ChartSpec, Series } from '../charts/spec.js' */

/** How far below the initial peak a log axis may go: Gaussian tails fall without end. */
const LOG_DEPTH = { atoms: 1e-4, occupation: 1e-7 };
/** A live run's future is unknown, so its energy axis leaves this much room for cooling. */
const LIVE_SPAN = 3000;

const quantity = computed(() => view.value.quantity);
const scale = computed(() => view.value.scale);

/** @param {Frame} at */
const isCondensed = (at) => at.critical_time !== null && !!at.condensate_fraction;

/**
 * @param {Grid} grid @param {Float64Array} occupation
 * @param {boolean} condensed leaves the condensate's level to the column
 */
function curve({ levels, density, lowest }, occupation, condensed) {
  if (quantity.value === 'occupation') return { x: levels, y: occupation };
  const y = occupation.map((f, i) => (density[i] ? density[i] * f : 0));
  return { x: levels, y: condensed ? y.fill(NaN, 0, lowest + 1) : y };
}

const axes = computed(() => {
  if (!run.value) return null;
  const runs = [run.value, ...comparedPins.value.map(({ pin }) => pin)];
  const first = run.value.frames[0];
  const final = { ...first, ...lastFrame(run.value).equilibrium, grid: lastFrame(run.value).grid };
  const frames = [...runs.flatMap((one) => one.frames), ...(evaporating.value ? [] : [final])];
  const { peak, cloud, least } = extentOf(frames, quantity.value);
  const start = extentOf([first], quantity.value);
  const depth = Math.max(...runs.map(({ scenario }) => depthOf(scenario)));
  /** @type {Axis} */
  const x = { label: axisLabels().energy, min: 0, max: depth };
  /** @type {Axis} */
  const y = { label: quantity.value === 'atoms' ? axisLabels().perEnergy : text.axes.occupation };
  if (scale.value === 'linear') {
    const kept = Math.max(cloud, isCondensed(first) ? 0 : start.peak);
    const top = peak < 2 * kept || !kept ? peak : kept;
    return {
      x,
      y: { ...y, min: 0, max: drawing.value?.top ?? (top ? niceCeiling(1.08 * top) : 1) },
    };
  }
  const floor = Math.max(least, LOG_DEPTH[quantity.value] * (start.cloud || start.peak));
  const top = quantity.value === 'atoms' ? 3 * Math.max(cloud, start.cloud || peak) : peak;
  const [min, max] = peak ? [floor / 2, 2 * top] : [0.1, 10];
  Object.assign(y, { log: true, min: 10 ** Math.floor(Math.log10(min)), max: niceCeiling(max) });
  if (scale.value === 'loglog') {
    const finest = frames.reduce((w, { grid }) => Math.min(w, grid.spacing), Infinity);
    Object.assign(x, { log: true, min: live.value ? depth / LIVE_SPAN : finest / 2 });
  }
  return { x, y };
});

/** What stays put behind the gas. */
const background = computed(() => {
  if (!run.value) return [];
  const [first] = run.value.frames;
  /** @type {import('../solver/types.js').InitialState} */
  const { energy, occupation, mass } = drawing.value?.table ?? run.value.scenario.initial ?? {};
  const start = curve(first.grid, first.occupation, isCondensed(first));
  /** @type {Series[]} */
  const series = [
    { label: text.series.start, ...start, colour: 'muted', stroke: 'dotted', thin: true },
  ];
  if (energy && occupation && quantity.value === 'occupation') {
    const label = mass === undefined ? text.series.table : text.series.tableUnscaled;
    series.push({ label, x: energy, y: occupation, colour: 'cut', stroke: 'points', thin: true });
  }
  return series;
});

/** @param {Frame} now @returns {Series[]} */
function foreground(now) {
  const { grid, equilibrium } = now;
  const gas = curve(grid, now.occupation, isCondensed(now));
  /** @type {Series[]} */
  const series = [{ label: text.series.now, ...gas, colour: 'gas', fill: true }];
  const fit =
    scale.value === 'loglog' && quantity.value === 'occupation' && fitPowerLaw(gas.x, gas.y);
  if (fit) {
    const label = text.series.slope(formatNumber(Math.abs(fit.slope) < 0.005 ? 0 : fit.slope));
    series.push({ label, x: fit.x, y: fit.y.map((f) => 2.5 * f), colour: 'cut', thin: true });
  }
  if (showsFuture()) {
    const goal = curve(grid, equilibrium.occupation, equilibrium.condensed);
    const label = text.series.equilibrium;
    series.push({ label, ...goal, colour: 'equilibrium', stroke: 'dashed', thin: true });
  }
  for (const { pin, look } of comparedPins.value) {
    const then = pin.frames[indexAt(pin.frames, now.time)];
    series.push({ ...look, ...curve(then.grid, then.occupation, isCondensed(then)) });
  }
  return series;
}

/** @returns {ChartSpec | null} */
function describe() {
  const now = frame.value;
  if (!now || !axes.value) return null;
  const share = isCondensed(now) ? (now.condensate_fraction ?? 0) : 0;
  return {
    ...axes.value,
    series: [...foreground(now), ...background.value],
    markers:
      now.cut === null
        ? []
        : [{ axis: 'x', value: now.cut, label: text.series.cut, colour: 'cut' }],
    column: share ? { share, label: text.series.column(formatPercent(share)) } : null,
  };
}

function summary() {
  const now = frame.value;
  if (!now) return '';
  const { x, y } = curve(now.grid, now.occupation, isCondensed(now));
  const top = y.reduce((best, value, i) => (value > (y[best] || 0) ? i : best), 0);
  const condensate = isCondensed(now) ? formatPercent(now.condensate_fraction) : '';
  return text.summaries.distribution(formatTime(now.time), formatShort(x[top]), condensate);
}

export const distributionView = () => ({ figure: lineChart(describe), summary });
