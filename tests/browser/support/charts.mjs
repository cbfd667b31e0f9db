import { expect } from './fixtures.mjs';

/** The ends of a chart's axes, once it is drawn: [x low, x high, y low, y high]. */
export async function axesOf(view) {
  const plot = view.locator('.plot');
  await plot.scrollIntoViewIfNeeded();
  await expect(plot).toHaveAttribute('data-axes');
  return (await plot.getAttribute('data-axes')).split(' ').map(Number);
}

/** What a chart's canvases show, for comparing. */
export const pictureOf = (view) =>
  view.locator('canvas').evaluateAll((all) => all.map((canvas) => canvas.toDataURL()).join());

/** The place at these shares of a chart's width and height, from its top left. */
export async function placeIn(view, across, down) {
  await axesOf(view);
  const { x, y, width, height } = await view.locator('.plot').boundingBox();
  return [x + across * width, y + down * height];
}

export async function drag(page, from, ...path) {
  await page.mouse.move(...from);
  await page.mouse.down();
  for (const place of path) await page.mouse.move(...place, { steps: 4 });
  await page.mouse.up();
}
