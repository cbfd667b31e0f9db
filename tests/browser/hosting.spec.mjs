import { readFileSync } from 'node:fs';
import { PAGE_FILE } from './support/browsers.mjs';
import { expect, test } from './support/fixtures.mjs';
import { withServer } from './support/server.mjs';

const SUB_PATH = '/physics/week%203/';

test('the page is one file under 1.2 MB', () => {
  expect(readFileSync(PAGE_FILE).length).toBeLessThan(1_200_000);
});

test('it runs from a sub-path, and its snippet runs in an iframe', async ({ app, page }) => {
  const pages = { [SUB_PATH]: readFileSync(PAGE_FILE) };
  await withServer(pages, async (origin) => {
    await page.goto(origin + SUB_PATH);
    await app.ready();
    await app.set('initial.height', 2);
    await app.button('Share').click();
    const snippet = await page.getByLabel('Embed it').inputValue();
    expect(snippet).toContain(`${origin}${SUB_PATH}#scenario=`);

    const sandboxed = snippet.replace('<iframe', '<iframe sandbox="allow-scripts"');
    for (const [index, markup] of [snippet, sandboxed].entries()) {
      pages[`/${index}`] = `<!doctype html><link rel="icon" href="data:,">${markup}`;
      await page.goto(`${origin}/${index}`);
      const frame = page.frameLocator('iframe');
      await expect(frame.locator('output[name="mass"]')).toHaveText('0.8439');
      await expect(frame.getByRole('link', { name: 'Open in bosegas' })).toBeVisible();
      await expect(frame.getByRole('navigation')).toBeHidden();
      await expect(frame.locator('[data-control="statistics"]')).toBeHidden();
      const entries = await page.evaluate(() => history.length);
      await frame.getByRole('button', { name: 'Controls', exact: true }).click();
      await frame.getByRole('slider', { name: 'Height' }).fill('1');
      await expect(frame.locator('output[name="mass"]')).toHaveText('0.4220');
      expect(await page.evaluate(() => history.length)).toBe(entries);
    }
  });
});

test('it runs under the security policy that the manual gives', async ({ app, page }) => {
  const manual = readFileSync(new URL('../../docs/hosting.md', import.meta.url), 'utf8');
  const policy = `default-src 'none'; ${manual.match(/script-src .*/)[0]}`;
  const visit = async (origin) => {
    await page.goto(`${origin}/#t=15`);
    await app.ready();
    await expect(app.view('plane')).toContainText('Critical');
  };
  await withServer({ '/': readFileSync(PAGE_FILE) }, visit, { 'Content-Security-Policy': policy });
});

const OLD_BROWSERS = {
  WebAssembly: () => delete window.WebAssembly,
  SIMD: () => (WebAssembly.validate = (bytes) => !bytes.includes(0xfd)),
  exceptions: () => (WebAssembly.validate = (bytes) => !bytes.includes(0x19)),
};

for (const [feature, remove] of Object.entries(OLD_BROWSERS)) {
  test(`a browser without ${feature} is told which versions work`, async ({ app, page }) => {
    await page.addInitScript(remove);
    await app.visit();
    await expect(app.alert).toHaveText(/Chrome and Edge 95, Firefox 100, Safari 16\.4/);
    await app.expectState('error');
  });
}
