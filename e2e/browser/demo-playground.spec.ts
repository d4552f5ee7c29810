import { expect } from '@playwright/test';
import { expectAccessible, inEachCopy, paneText, test } from '../support/demo.js';

inEachCopy(() => {
  test.beforeEach(async ({ page }) => {
    await page.goto('playground/');
    await expect(paneText(page, 'Filtered values')).toContainText('"username": "ana_lima"', { timeout: 30_000 });
  });

  test('turns a pasted spec into a live form with its filtered values', async ({ page }) => {
    await expectAccessible(page);
    const spec = {
      elements: [
        { spec: { name: 'code', type: 'Laminas\\Form\\Element\\Text', options: { label: '<i>Code</i>' } } },
        { spec: { name: 'token', type: 'csrf', attributes: { value: 'abc' } } },
      ],
      input_filter: { code: { filters: [{ name: 'StringToUpper' }], validators: [{ name: 'Hex' }] } },
    };
    await page.getByLabel('Spec, as JSON').fill(JSON.stringify(spec));
    await expect(page.locator('#playground-status')).toContainText('Left to the serverCsrf, on token');

    const code = page.getByLabel('<i>Code</i>');
    await code.pressSequentially('c0ffee');
    await expect(paneText(page, 'Filtered values')).toContainText('"code": "C0FFEE"');
    await code.pressSequentially('z');
    await page.getByRole('button', { name: 'Show every error' }).click();
    await expect(code).toHaveAttribute('aria-invalid', 'true');
    await expectAccessible(page);
  });

  test("takes an exporter's output, and shows warnings and the compiled module", async ({ page }) => {
    await page.getByRole('button', { name: 'Exported' }).click();
    await expect(page.locator('#playground-status')).toContainText(/Left to the server.*Callback, on name/);
    await page.getByLabel('Password', { exact: true }).fill('short');
    await page.getByRole('button', { name: 'Show every error' }).click();
    await expect(page.locator('#playground-form')).toContainText('Use at least 10 characters.');
    await expect(paneText(page, 'Compiled module')).toContainText(/import .*xnode-sdk.*Use at least 10/s);
    await page.getByRole('button', { name: 'Warnings' }).click();
    await expect(page.locator('#playground-status')).toContainText(/Warnings.*mni.*min/);
  });

  test('follows the rows of a collection', async ({ page }) => {
    await page.getByRole('button', { name: 'Order' }).click();
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    await page.keyboard.type('Jam');
    const lines = async () => JSON.parse(await paneText(page, 'Filtered values').innerText()).lines;
    await expect.poll(lines).toMatchObject([{ article: '' }, { article: 'Jam' }]);
    await page.getByRole('button', { name: 'Remove' }).first().click();
    await expect.poll(lines).toMatchObject([{ article: 'Jam' }]);
  });

  test('names the mistake in a spec, and recovers from it', async ({ page }) => {
    const status = page.locator('#playground-status');
    await page.getByRole('button', { name: 'Mistake' }).click();
    await expect(status).toHaveText(/mistake.*input_filter\.username\.validators.*StringLenght.*StringLength/);
    await expect(status).not.toContainText('allRules');
    await expect(page.getByLabel('Username')).toHaveCount(0);
    await expectAccessible(page);
    await page.getByLabel('Spec, as JSON').fill("['elements' => []]");
    await expect(status).toContainText('This is not JSON. It looks like PHP');
    await page.getByRole('button', { name: 'Sign-up' }).click();
    await expect(page.getByLabel('Username')).toBeVisible();
  });
});

test('gives pasted text back, tells JSON from PHP, and lets the exported form be valid', async ({ page }) => {
  const editor = page.getByLabel('Spec, as JSON');
  const broken = '[{ "label": "a => b", }]';
  await page.goto('playground/');
  await editor.fill(broken);
  await expect(page.locator('#playground-status')).toHaveText(/This is not JSON\. (?!It looks like PHP)/);

  await page.getByRole('button', { name: 'Exported' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Zoë');
  for (const field of await page.getByLabel('Password').all()) await field.fill('figs and quinces');
  await expect(page.locator('#playground-values .mark')).toHaveText('valid');

  await page.getByRole('button', { name: 'Bring back my text' }).click();
  await expect(editor).toHaveValue(broken);
});
