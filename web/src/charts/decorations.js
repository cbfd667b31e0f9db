// What is drawn on a chart besides its axes and series.
import { dashOf, faded, writeLabel } from './style.js';

/** @import { Scene } from './scene.js' */

/** @param {Scene} scene */
export function drawBackdrop({ chart, spec }) {
  // Chart.js draws once from its constructor, before the scene has it.
  if (!chart || !spec.backdrop) return;
  const { left, top, width, height } = chart.chartArea;
  chart.ctx.drawImage(spec.backdrop.image, left, top, width, height);
}

/** @param {Scene} scene */
export function drawMarkers(scene) {
  if (!scene.chart) return;
  const { ctx, chartArea: area } = scene.chart;
  const { style } = scene;
  // One upright line is named above the chart, clear of every curve; several would collide there.
  const isLone = scene.spec.markers?.filter(({ axis }) => axis === 'x').length === 1;
  let uprights = 0;
  for (const { axis, value, label, colour } of scene.spec.markers ?? []) {
    const at = scene.pixel(axis, value);
    const [from, to] = axis === 'x' ? [area.left, area.right] : [area.top, area.bottom];
    if (at === null || at < from - 0.5 || at > to + 0.5) continue;
    ctx.save();
    ctx.strokeStyle = style.colour(colour);
    ctx.lineWidth = style.line / 2;
    ctx.setLineDash(dashOf('dashed', style.line * 0.7));
    ctx.beginPath();
    ctx.moveTo(axis === 'x' ? at : area.left, axis === 'x' ? area.top : at);
    ctx.lineTo(axis === 'x' ? at : area.right, axis === 'x' ? area.bottom : at);
    ctx.stroke();
    ctx.restore();
    const gap = style.font * 0.4;
    if (axis === 'y') {
      writeLabel(ctx, label, { x: area.right - gap, y: at - 1.6 * gap, align: 1, colour }, style);
    } else if (isLone) {
      const align = (at - area.left) / area.width;
      writeLabel(ctx, label, { x: at, y: area.top - 1.5 * gap, align, colour }, style);
    } else {
      const flips = at > area.right - label.length * style.font * 0.55;
      const y = area.top + style.font * (2.3 + 1.3 * uprights++);
      writeLabel(ctx, label, { x: at + (flips ? -gap : gap), y, align: +flips, colour }, style);
    }
  }
}

/** The condensate has no width in energy, so it stands as a gauge at the left edge. @param {Scene} scene */
export function drawColumn({ chart, spec, style }) {
  if (!chart || !spec.column) return;
  const { left, top, bottom, height } = chart.chartArea;
  const width = style.line * 4.5;
  const level = bottom - Math.max(style.line, spec.column.share * height);
  chart.ctx.fillStyle = faded(style.colour('condensate'), 0.14);
  chart.ctx.fillRect(left, top, width, height);
  chart.ctx.fillStyle = style.colour('condensate');
  chart.ctx.fillRect(left, level, width, bottom - level);
  const place = { x: left + width + style.font / 2, y: top + style.font * 0.8, bold: true };
  writeLabel(chart.ctx, spec.column.label, { ...place, colour: 'condensate' }, style);
}

/**
 * The played part of each `played` series, with a dot at its end. This is all that moves on a
 * chart over time, so on screen it has a canvas of its own and Chart.js rests during playback.
 * @param {CanvasRenderingContext2D} context @param {Scene} scene @param {number} cursor an index
 */
export function drawPlayed(context, scene, cursor) {
  const { style } = scene;
  const { left, top, width, height } = scene.chart.chartArea;
  const margin = style.line * 3;
  context.save();
  context.beginPath();
  context.rect(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  context.clip();
  context.lineJoin = 'round';
  context.lineWidth = style.line;
  for (const series of scene.spec.series.filter(({ played }) => played).reverse()) {
    /** @type {[number, number] | null} */
    let end = null;
    context.beginPath();
    for (let i = 0; i <= Math.min(cursor, series.x.length - 1); i++) {
      const [x, y] = [scene.pixel('x', series.x[i]), scene.pixel('y', series.y[i])];
      if (x !== null && y !== null) context[end ? 'lineTo' : 'moveTo'](x, y);
      end = x !== null && y !== null ? [x, y] : null;
    }
    context.strokeStyle = context.fillStyle = style.colour(series.colour);
    context.setLineDash(dashOf(series.stroke, style.line));
    context.stroke();
    if (!end) continue;
    context.beginPath();
    context.arc(...end, style.line * 2.2, 0, 2 * Math.PI);
    context.fill();
    context.strokeStyle = style.colour('card');
    context.setLineDash([]);
    context.stroke();
  }
  context.restore();
}
