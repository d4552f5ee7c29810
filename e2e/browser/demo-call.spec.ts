import { expect } from '@playwright/test';
import { expectAccessible, inEachCopy, paneText, test } from '../support/demo.js';

inEachCopy((copy) => {
  test.beforeEach(async ({ page }) => {
    await page.goto('call/');
    await expect(page.locator('#result')).toHaveText('4200', { timeout: 30_000 });
  });

  test('answers 33 with 3300, and shows the request and the reply', async ({ page }) => {
    const actions: unknown[] = [];
    page.on('request', (request) => request.url().endsWith('/xnode') && actions.push(request.headers().action));
    await page.keyboard.type('33');

    await expect(page.locator('#result')).toHaveText('3300');
    await expect(paneText(page, 'Request')).toHaveText(/^POST \/xnode.*Action: foo.*Arguments: value;2.*value=33$/s);
    await expect(paneText(page, 'Reply')).toHaveText(/^200 OK.*Return: 2.*3300$/s);
    expect(actions.at(-1)).toBe(copy === 'served' ? 'foo' : undefined);
    await expectAccessible(page);
  });

  test('answers 5 with exception 99', async ({ page }) => {
    await page.keyboard.type('5');
    await expect(page.locator('#result')).toHaveText(/Exception 99.*Value must be greater than 10/);
    await expect(paneText(page, 'Reply')).toHaveText(/^550 Exception.*Exception: Value%20must.*;99/s);
    await expectAccessible(page);
  });

  test('sends no fraction, and rounds no long integer', async ({ page }) => {
    await page.getByRole('button', { name: '1.5' }).click();
    await expect(page.locator('#result')).toContainText('Invalid argument value');
    await expect(paneText(page, 'Request')).toHaveText('Nothing was sent.');
    await page.getByLabel('Value').fill('9007199254740993');
    await expect(page.locator('#result')).toHaveText('900719925474099300');
  });

  test('runs under a policy that blocks inline scripts and eval', async ({ page, faults }) => {
    await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
      document.head.append(Object.assign(document.createElement('style'), { textContent: 'body { display: none }' }));
      setTimeout('document.title = "ran"');
    });
    await expect
      .poll(() => [...new Set(faults)].sort())
      .toEqual(['CSP script-src', 'CSP script-src-elem', 'CSP style-src-elem']);
    await expect(page).toHaveTitle('Call · xnode-sdk');
    faults.length = 0;
  });

  test('reaches every page by keyboard', async ({ page }) => {
    for (const [index, title] of ['Start', 'Form', 'Playground', 'Call', 'Explorer'].entries()) {
      await page.goto('tools/');
      // The skip link and the name of the package come first.
      for (let presses = 0; presses < index + 3; presses++) await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      await expect(page).toHaveTitle(`${title} · xnode-sdk`);
      await expect(page.locator('[aria-current=page]')).toHaveText(title);
    }
  });
});

test('a slow answer never replaces a newer one', async ({ page }) => {
  await page.goto('call/');
  await expect(page.locator('#result')).toHaveText('4200', { timeout: 30_000 });
  const held = new Promise((resolve) => page.route('**/xnode', resolve, { times: 1 }));
  await page.keyboard.type('3');
  await held;
  await expect(page.locator('#result')).toHaveText('Calling the node');
  const dropped = page.waitForEvent('requestfailed');
  await page.keyboard.type('3');
  await dropped;
  await expect(page.locator('#result')).toHaveText('3300');
});
