import { expect } from '@playwright/test';
import { expectAccessible, inEachCopy, paneText, test } from '../support/demo.js';

inEachCopy(() => {
  test('the first page says how to install, and validates with the PHP class that it shows', async ({ page }) => {
    await page.goto('./');
    await expect(paneText(page, 'Install')).toContainText('npm install', { timeout: 30_000 });
    await expect(paneText(page, 'SignUpForm.php')).toContainText('Use at least %min% characters.');
    await page.getByLabel('Name').fill(' Zo ');
    await page.getByRole('button', { name: 'Sign up' }).click();
    await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Use at least 3 characters.');
    await expectAccessible(page);

    await page.getByLabel('Name').fill('Zoë');
    for (const field of await page.getByLabel('Password').all()) await field.fill('figs and quinces');
    await page.getByRole('button', { name: 'Sign up' }).click();
    await expect(page.locator('#outcome')).toContainText('Valid');
  });

  test('each page shows its code and links to a manual that opens', async ({ page }) => {
    for (const path of ['./', 'form/', 'playground/', 'call/', 'explorer/', 'tools/']) {
      await page.goto(path);
      await expect(page.locator('[id$=source] pre').filter({ hasText: "from 'xnode-sdk" }).first()).toBeVisible();
      await page.getByRole('link', { name: 'Manual:' }).first().click();
      await expect(page.locator('#manual h2').first()).toBeVisible();
    }
    await expectAccessible(page);
  });
});

test('the manuals have titles, contents and a search, also at an address with no last slash', async ({ page }) => {
  await page.goto('manual?page=lib/uri/README.md');
  await expect(page).toHaveTitle(`${await page.locator('#manual h1').innerText()} · Manuals · xnode-sdk`);
  await page.getByRole('navigation', { name: 'Manuals' }).getByRole('link', { name: 'Form data' }).click();
  await expect(page.locator('#manual h1')).toHaveText('Form data');
  await page.getByLabel('Search the manuals').fill('multipart bodies');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Form data › Multipart bodies' }).click();
  await expect(page.getByRole('heading', { name: 'Multipart bodies' })).toBeInViewport();
});

inEachCopy(() => {
  test('the first page shows a condition, a file that PHP would drop, and advice that stops nothing', async ({
    page,
  }) => {
    const press = (name: string) => page.getByRole('button', { name }).click();
    await page.goto('./');
    await expect(page.locator('#home-form form')).toHaveAttribute('novalidate');
    for (const name of ['A condition', 'Advice', 'A 3 MB file']) await press(name);
    await expect(page.getByLabel('VAT number')).toHaveAccessibleDescription('A company needs a VAT number.');
    await expect(page.getByLabel('Photo')).toHaveAccessibleDescription(/holiday\.jpg.*2 MB/);
    await expect(page.getByLabel('Invitation code')).toHaveAccessibleDescription('Most codes look like AB1234.');
    await expectAccessible(page);

    await page.getByLabel('Name').fill('Zoë');
    for (const field of await page.getByLabel('Password').all()) await field.fill('figs and quinces');
    await press('Sign up');
    await expect(page.getByLabel('VAT number')).toBeFocused();
    await expect(page.locator('#outcome')).toBeEmpty();
    await page.getByLabel('For a company').uncheck();
    await page.getByLabel('Photo').setInputFiles([]);
    await press('Sign up');
    await expect(page.locator('#outcome')).toContainText('Valid');
  });
});
