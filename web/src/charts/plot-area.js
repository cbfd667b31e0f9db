import { signal } from '@preact/signals-core';
import { h } from '../ui/dom.js';

/**
 * A box whose size comes from the layout alone; the canvases in it cannot make it grow.
 * @param {...HTMLElement} layers
 */
export function plotArea(...layers) {
  const plot = h('div', { class: 'plot', role: 'img' }, ...layers);
  const size = signal({ width: 0, height: 0 });
  const observer = new ResizeObserver(([{ contentRect }]) => {
    const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
    const same = width === size.value.width && height === size.value.height;
    if (width && height && !same) size.value = { width, height };
  });
  observer.observe(plot);
  return { plot, size, dispose: () => observer.disconnect() };
}
