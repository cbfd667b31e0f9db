import { computed } from '@preact/signals-core';
import { h } from '../ui/dom.js';
import { formatShort, niceCeiling } from '../ui/numbers.js';
import { paint } from '../ui/paint.js';
import { text } from '../wording/index.js';
import { ticksOf } from './axes.js';
import { plotArea } from './plot-area.js';
import { blankSlide } from './slide.js';
import { blankContext, contextOf, screenStyle, writeLabel } from './style.js';
import {
  FLOOR,
  heightOf,
  profileOf,
  rasterMap,
  rasterSurface,
  shadesOf,
} from './surface-raster.js';
import { sampleIndices } from './tables.js';

/** @import { SurfaceSpec } from './spec.js' */
/** @import { Style } from './style.js' */
/** @typedef {{left: number, top: number, width: number, height: number}} Box */
/** @typedef {{context: CanvasRenderingContext2D, style: Style, spec: SurfaceSpec}} Drawing */

/** A larger picture is stretched from this many pixels, so that a frame's cost is bounded. */
const SCREEN_PIXELS = 250_000;

const ramp = computed(() => screenStyle.value.colour('ramp').match(/#\w+/g) ?? []);
const shades = computed(() => shadesOf(ramp.value));

/**
 * A scale that shows both a cloud and a peak thousands of times its height.
 * @param {number} cloud the cloud's height @param {number} peak the greatest value
 */
export function surfaceScale(cloud, peak) {
  const maxValue = peak > 0 ? niceCeiling(peak) : 1;
  return { maxValue, knee: cloud > 0 && peak > 12 * cloud ? cloud / 12 : null };
}

/** @param {Drawing} drawing @param {Box} box */
function drawScale({ context, style, spec }, { left, top, width, height }) {
  const gradient = context.createLinearGradient(0, top + height, 0, top);
  ramp.value.forEach((colour, index, all) =>
    gradient.addColorStop(index / (all.length - 1), colour),
  );
  context.fillStyle = gradient;
  context.fillRect(left, top, width, height);
  context.strokeStyle = style.colour('axis');
  context.lineWidth = style.line / 3;
  context.strokeRect(left, top, width, height);
  const most = Math.min(8, height / (style.font * 2));
  const { knee, maxValue } = spec;
  const span = knee
    ? { low: Math.log10(2 * knee), high: Math.log10(maxValue), log: true }
    : { low: 0, high: maxValue };
  const ticks = ticksOf({ label: '', ...span }, most);
  for (const { value, label } of knee ? [{ value: -Infinity, label: '0' }, ...ticks] : ticks) {
    const y = top + height * (1 - heightOf(spec, knee ? 10 ** value : value));
    context.strokeRect(left + width, y, style.font / 4, 0);
    writeLabel(context, label, { x: left + width + style.font / 2, y }, style);
  }
  writeLabel(context, text.axes.surfaceValue, { x: left, y: top - style.font * 1.1 }, style);
}

/**
 * Where the picture goes inside `box`, and its axes' labels as [text, x, y, align].
 * @param {Drawing} drawing @param {Box} box
 * @returns {Box & {labels: [string, number, number, number][]}}
 */
function layOut({ spec, style: { font } }, box) {
  const [low, high] = [-spec.maxRadius, spec.maxRadius].map((end) => formatShort(end, 2));
  const [first, second] = text.axes.momenta;
  if (spec.flat) {
    const side = Math.floor(Math.min(box.width - 3 * font, box.height - 1.8 * font));
    const left = box.left + (box.width - side + 2 * font) / 2;
    const top = box.top + (box.height - side - 1.4 * font) / 2;
    const [x, y] = [left - font / 2, top + side + font];
    /** @type {[string, number, number, number][]} */
    const labels = [
      [low, left, y, 0],
      [first, left + side / 2, y, 0.5],
      [high, left + side, y, 1],
      [low, x, top + side - font / 2, 1],
      [second, x, top + side / 2, 1],
      [high, x, top + font / 2, 1],
    ];
    return { left, top, width: side, height: side, labels };
  }
  const width = Math.floor(Math.min(box.width, 1.6 * box.height));
  const height = Math.floor(Math.min(box.height - 1.3 * font, width));
  const left = box.left + (box.width - width) / 2;
  const top = box.top + (box.height - height - 1.3 * font) / 2;
  const [corner, front] = [top + height * (1 - FLOOR) + 1.1 * font, top + height + 0.7 * font];
  /** @type {[string, number, number, number][]} */
  const labels = [
    [low, left, corner, 0],
    [first, left + width / 4 - font / 2, (corner + front) / 2, 1],
    [high, left + width / 2 - font, front - font / 4, 1],
    [low, left + width / 2 + font, front - font / 4, 0],
    [second, left + (3 * width) / 4 + font / 2, (corner + front) / 2, 0],
    [high, left + width, corner, 1],
  ];
  return { left, top, width, height, labels };
}

/**
 * @param {Drawing} drawing @param {Box} box
 * @param {{canvas: HTMLCanvasElement, image?: ImageData, pixels: number}} buffer
 */
function drawSurface(drawing, box, buffer) {
  const { context, style, spec } = drawing;
  const scaleWidth = style.font * 4.6;
  const place = layOut(drawing, { ...box, width: box.width - scaleWidth - style.font / 2 });
  if (place.width < 8 || place.height < 8) return;
  const zoom = Math.min(
    Math.max(1.5, devicePixelRatio),
    Math.sqrt(buffer.pixels / (place.width * place.height)),
  );
  const [width, height] = [place.width, place.height].map((side) => Math.round(side * zoom));
  if (buffer.image?.width !== width || buffer.image.height !== height) {
    Object.assign(buffer.canvas, { width, height });
    buffer.image = new ImageData(width, height);
  }
  (spec.flat ? rasterMap : rasterSurface)(buffer.image, profileOf(spec), shades.value);
  contextOf(buffer.canvas).putImageData(buffer.image, 0, 0);
  context.drawImage(buffer.canvas, place.left, place.top, place.width, place.height);
  for (const [label, x, y, align] of place.labels)
    writeLabel(context, label, { x, y, align }, style);
  drawScale(drawing, {
    left: box.left + box.width - scaleWidth + style.font / 2,
    top: box.top + 2 * style.font,
    width: style.font * 0.8,
    height: box.height - 3 * style.font,
  });
}

/**
 * A shaded surface or flat map that redraws when a signal read by `describe` changes.
 * @param {() => SurfaceSpec | null} describe
 * @returns {import('./spec.js').Figure}
 */
export function surfaceChart(describe) {
  const spec = computed(describe);
  const canvas = h('canvas');
  const { plot, size, dispose } = plotArea(canvas);
  const buffer = { canvas: h('canvas'), pixels: SCREEN_PIXELS };
  const stopPainting = paint(plot, () => {
    if (!spec.value || !size.value.width) return;
    const context = blankContext(canvas, size.value);
    const drawing = { context, style: screenStyle.value, spec: spec.value };
    drawSurface(drawing, { left: 0, top: 0, ...size.value }, buffer);
  });
  return {
    element: h('div', { class: 'figure' }, h('div', { class: 'plot-frame' }, plot)),
    plot,
    slide(title) {
      if (!spec.value) return null;
      const { canvas, context, style, box } = blankSlide(title);
      const area = { ...box, width: box.right - box.left, height: box.bottom - box.top };
      const fine = { canvas: h('canvas'), pixels: Infinity };
      drawSurface({ context, style, spec: spec.value }, area, fine);
      return canvas;
    },
    tables() {
      if (!spec.value) return [];
      const { radius, value } = spec.value;
      const rows = sampleIndices(radius.length).map((i) => [radius[i], value[i]]);
      return [{ headers: [text.axes.momentum, text.axes.occupation], rows }];
    },
    dispose() {
      stopPainting();
      dispose();
    },
  };
}
