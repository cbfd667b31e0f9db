// A ChartSpec on a Chart.js canvas.
import { Chart, Filler, LinearScale, LineController, LineElement, PointElement } from 'chart.js';
import { along, pointsOf, spanOf, ticksOf } from './axes.js';
import { drawBackdrop, drawColumn, drawMarkers } from './decorations.js';
import { dashOf, faded, FILL_OPACITY, radiusOf, widthOf } from './style.js';

/** @import { ChartSpec, Series } from './spec.js' */
/** @import { Span } from './axes.js' */
/** @import { Style } from './style.js' */

Chart.register(Filler, LinearScale, LineController, LineElement, PointElement);

/** @param {Span} span @param {number} tickCount @param {Style} style */
function scaleOptions(span, tickCount, style) {
  const ticks = ticksOf(span, tickCount);
  const rule = Math.max(1, Math.floor(style.line / 3));
  const lettering = {
    color: style.colour('muted'),
    font: { family: style.family, size: style.font },
  };
  return {
    type: /** @type {const} */ ('linear'),
    min: span.low,
    max: span.high,
    /** @param {import('chart.js').Scale} scale */
    afterBuildTicks: (scale) => (scale.ticks = ticks.map(({ value }) => ({ value }))),
    title: { ...lettering, display: true, text: span.label, padding: 0 },
    ticks: {
      ...lettering,
      autoSkip: false,
      maxRotation: 0,
      /** @param {unknown} _ @param {number} index */
      callback: (_, index) => ticks[index]?.label,
    },
    grid: { color: style.colour('grid'), tickLength: style.font / 3, lineWidth: rule },
    border: { color: style.colour('axis'), width: rule },
  };
}

/** @param {Series} series @param {Style} style */
function datasetOptions(series, style) {
  const colour = style.colour(series.colour);
  const width = widthOf({ thin: series.thin || !!series.played }, style);
  const dots = series.stroke === 'points';
  return {
    hidden: series.played === 'behind',
    showLine: !dots,
    borderColor: series.played ? faded(colour, 0.45) : colour,
    backgroundColor: dots ? colour : faded(colour, FILL_OPACITY),
    borderWidth: width,
    borderDash: dashOf(series.stroke, style.line),
    borderJoinStyle: /** @type {const} */ ('round'),
    pointRadius: dots ? radiusOf(series, style) : 0,
    fill: series.fill ? 'start' : false,
    clip: dots ? style.line * 3 : 0,
  };
}

export class Scene {
  #layoutKey = '';

  /** @param {HTMLCanvasElement} canvas @param {ChartSpec} spec @param {Style} style */
  constructor(canvas, spec, style) {
    this.spec = spec;
    this.style = style;
    this.x = spanOf(spec, 'x');
    this.y = spanOf(spec, 'y');
    // Chart.js draws once from its constructor, before the scene has it.
    const beforeDatasetsDraw = () => void (this.chart && drawBackdrop(this));
    const afterDatasetsDraw = () => {
      if (!this.chart) return;
      drawMarkers(this.chart.ctx, this, this.spec.markers ?? []);
      if (this.spec.column) drawColumn(this.chart.ctx, this, this.spec.column);
    };
    /** @type {Chart<'line', {x: number, y: number | null}[]>} */
    this.chart = new Chart(canvas, {
      type: 'line',
      data: { datasets: [] },
      options: {
        responsive: false,
        maintainAspectRatio: false,
        animation: false,
        events: [],
        parsing: false,
      },
      plugins: [{ id: 'decorations', beforeDatasetsDraw, afterDatasetsDraw }],
    });
  }

  /**
   * @param {ChartSpec} spec @param {Style} style
   * @param {{width: number, height: number}} size @param {number} pixelRatio
   */
  show(spec, style, { width, height }, pixelRatio) {
    const { chart } = this;
    Object.assign(this, { spec, style, x: spanOf(spec, 'x'), y: spanOf(spec, 'y') });
    const looks = spec.series.map((series) => datasetOptions(series, style));
    const key = JSON.stringify([
      this.x,
      this.y,
      looks,
      style,
      style.colour('card'),
      width,
      height,
      pixelRatio,
    ]);
    if (key !== this.#layoutKey) {
      this.#layoutKey = key;
      chart.options.devicePixelRatio = pixelRatio;
      chart.options.layout = { padding: { top: 1.1 * style.font, right: style.font / 2 } };
      chart.options.scales = {
        x: scaleOptions(this.x, Math.min(10, width / (style.font * 5.5)), style),
        y: scaleOptions(this.y, Math.min(9, height / (style.font * 2.6)), style),
      };
      chart.data.datasets = looks.map((look, index) =>
        Object.assign(chart.data.datasets[index] ?? { data: [] }, look),
      );
      const resized = chart.width !== width || chart.height !== height;
      if (resized || chart.currentDevicePixelRatio !== pixelRatio) chart.resize(width, height);
    }
    spec.series.forEach((series, index) => {
      chart.data.datasets[index].data = pointsOf(series, this.x, this.y, width);
    });
    chart.update('none');
  }

  /** The pixel at which a value lies, or null. @param {'x' | 'y'} name @param {number | null} value */
  pixel(name, value) {
    return this.pixelAlong(name, along(this[name], value));
  }

  /** The same for a place along an axis. @param {'x' | 'y'} name @param {number | null} place */
  pixelAlong(name, place) {
    const { low, high } = this[name];
    if (place === null) return null;
    const { left, right, top, bottom } = this.chart.chartArea;
    const share = Math.max(-20, Math.min(20, (place - low) / (high - low)));
    return name === 'x' ? left + share * (right - left) : bottom - share * (bottom - top);
  }

  /** The values at a pixel, held to the axes. @param {number} across @param {number} down */
  valuesAt(across, down) {
    const { left, right, top, bottom } = this.chart.chartArea;
    /** @param {Span} span @param {number} share */
    const value = ({ low, high, log }, share) => {
      const place = low + Math.max(0, Math.min(1, share)) * (high - low);
      return log ? 10 ** place : place;
    };
    return {
      x: value(this.x, (across - left) / (right - left)),
      y: value(this.y, (bottom - down) / (bottom - top)),
    };
  }
}
