import { h } from '../ui/dom.js';
import { contextOf, screenStyle, writeLabel } from './style.js';

const WIDTH = 1920;
const HEIGHT = 1080;
const MARGIN = 64;

/**
 * A titled 16:9 canvas, and the box left for a chart, with type and lines for the back of a room.
 * @param {string} title
 */
export function blankSlide(title) {
  const canvas = h('canvas', { width: WIDTH, height: HEIGHT });
  const context = contextOf(canvas);
  const style = { ...screenStyle.value, font: 32, line: 6 };
  context.fillStyle = style.colour('card');
  context.fillRect(0, 0, WIDTH, HEIGHT);
  const heading = { x: MARGIN, y: MARGIN + 10, colour: 'ink', bold: true };
  const font = Math.min(50, (1.8 * WIDTH) / title.length);
  writeLabel(context, title, heading, { ...style, font });
  const box = { left: MARGIN, top: 150, right: WIDTH - MARGIN, bottom: HEIGHT - MARGIN / 1.5 };
  return { canvas, context, style, box };
}
