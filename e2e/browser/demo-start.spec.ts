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
