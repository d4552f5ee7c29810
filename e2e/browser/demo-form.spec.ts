import { expect, type Page } from '@playwright/test';
import { expectAccessible, inEachCopy, paneText, test } from '../support/demo.js';

const control = (page: Page, name: string) => page.locator(`[name="${name}"]:not([type=hidden])`);

/** The browser's, the library's and the server's word on a field. */
const answers = (page: Page, name: string) =>
  page
    .locator('.compared')
    .filter({ has: control(page, name) })
    .locator('.answers .mark');

const book = (page: Page) => page.getByRole('button', { name: 'Book the stall' }).click();
const allAccept = ['Accepts', 'Accepts', 'Accepts'];

inEachCopy(() => {
  test.beforeEach(async ({ page }) => {
    await page.goto('form/');
    await expect(answers(page, 'name')).toHaveText(allAccept, { timeout: 30_000 });
  });

  test('starts with a valid booking that has every kind of control', async ({ page }) => {
    await expect(page.locator('.answers .mark').filter({ hasNotText: 'Accepts' })).toHaveCount(0);
    await expect(page.locator('#agreement')).toHaveText('They agree on every field');
    await expect(page.locator('.answers:visible')).toHaveCount(0);
    const kinds = await page
      .locator('#booking :is(input, select, textarea, button, fieldset)')
      .evaluateAll((controls: HTMLInputElement[]) => [...new Set(controls.map(({ type }) => type))].sort().join(' '));
    expect(kinds).toBe(
      'button checkbox color date datetime-local email fieldset file hidden month number password radio range reset ' +
        'search select-one submit tel text textarea time url week',
    );
    await expectAccessible(page);
  });

  test('has examples that the browser alone lets through', async ({ page }) => {
    for (const [title, name, library] of [
      ['1e2 in a number', 'flyers', 'Refuses'],
      ['Seconds in a datetime-local', 'delivery', 'Refuses'],
      ['Only spaces', 'name', 'Refuses'],
      ['Passwords that differ', 'account[confirm]', 'Refuses'],
      ['A name already taken', 'name', 'Accepts'],
    ] as const) {
      await page.getByRole('button', { name: title }).press('Enter');
      await expect(answers(page, name)).toHaveText(['Accepts', library, 'Refuses']);
      await expect(control(page, name)).toBeFocused();
      await expect(page.locator('.answers:visible')).toHaveCount(1);
      await expect(page.getByRole('listitem').filter({ hasText: title })).toContainText('Laminas, recorded: refuses');
    }
    await expect(page.locator('#agreement')).toHaveText('They disagree on 1 field');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Back to a valid booking' }).click();
    await expect(answers(page, 'name')).toHaveText(allAccept);
  });

  test("books by keyboard with a file and a new row, in the node's formats, and again", async ({ page }) => {
    const name = 'Quince Corner';
    await page.getByRole('button', { name: 'Add a product' }).press('Enter');
    await expect(answers(page, 'products[1][title]')).toHaveText(['Refuses', 'Refuses', 'Refuses']);
    await page.keyboard.type('Quince paste');
    await page.keyboard.press('Tab');
    await page.keyboard.type('6.25');
    await control(page, 'logo').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer: Buffer.from('logo') });
    await control(page, 'name').fill(`  ${name} `);
    await page.keyboard.press('Enter');

    await expect(page.locator('#outcome')).toHaveText(new RegExp(`^Booked${name} has pitch \\d+`));
    const [, body] = (await paneText(page, 'Request').innerText()).split('\n\n');
    const sent = Object.fromEntries(new URLSearchParams(body));
    expect(sent).toMatchObject({ name: `  ${name} `, first_day: '04.05.2030', opens: '08:00:00' });
    expect(JSON.parse(sent.logo)).toEqual({ name: 'logo.png', type: 'image/png', base64: btoa('logo') });
    expect(JSON.parse(sent.products)[1]).toEqual({ title: 'Quince paste', price: '6.25' });

    await page.getByRole('button', { name: 'Back to a valid booking' }).click();
    await book(page);
    await expect(page.locator('#outcome')).toContainText('BookedLima Preserves');
    const firstOutcome = await page.locator('#outcome').textContent();
    await book(page);
    await expect(page.locator('#outcome')).not.toHaveText(firstOutcome);
    await expect(page.locator('#outcome')).toContainText('BookedLima Preserves');

    await page.getByRole('button', { name: 'A name already taken' }).click();
    await book(page);
    await expect(control(page, 'name')).toHaveAccessibleDescription('Another stall has this name.');
    await expect(answers(page, 'name')).toHaveText(['Accepts', 'Accepts', 'Refuses']);
  });

  test('keeps the answers with their row when an earlier row is removed', async ({ page }) => {
    await page.getByRole('button', { name: 'Add a product' }).click();
    await expect(answers(page, 'products[1][title]')).toHaveText(['Refuses', 'Refuses', 'Refuses']);
    await page.getByRole('button', { name: 'Remove this product' }).first().click();
    await expect(answers(page, 'products[0][title]')).toHaveText(['Refuses', 'Refuses', 'Refuses']);
    await control(page, 'products[0][title]').fill('Honey');
    await expect(answers(page, 'products[0][title]')).toHaveText(allAccept);
  });

  test('sends no booking that the page refuses', async ({ page }) => {
    await page.getByRole('button', { name: 'Clear' }).click();
    await book(page);
    await expect(control(page, 'name')).toBeFocused();
    await expect(answers(page, 'terms')).toHaveText(['Refuses', 'Refuses', 'Refuses']);
    await expect(paneText(page, 'Request')).toHaveText('Nothing was sent.');
    await expectAccessible(page);
  });

  test("with the page's checks off, puts the node's refusal on the fields", async ({ page }) => {
    await page.getByLabel('Check in the page').press('Space');
    await control(page, 'flyers').fill('1e2');
    await control(page, 'products[0][price]').fill('-1');
    await control(page, 'logo').setInputFiles({ name: 'logo.exe', mimeType: 'image/png', buffer: Buffer.from('x') });
    await expect(answers(page, 'flyers')).toHaveText(['Accepts', 'Off', 'Refuses']);
    await expect(page.locator('[aria-invalid=true]')).toHaveCount(0);

    await book(page);
    await expect(paneText(page, 'Reply')).toContainText('550 Exception');
    await expect(control(page, 'flyers')).toBeFocused();
    await expect(control(page, 'flyers')).toHaveValue('1e2');
    for (const name of ['flyers', 'logo', 'products[0][price]']) {
      await expect(control(page, name)).toHaveAttribute('aria-invalid', 'true');
    }
    await expectAccessible(page);

    await page.getByLabel('Check in the page').check();
    await expect(answers(page, 'flyers')).toHaveText(['Accepts', 'Refuses', 'Refuses']);
  });
});

test('keeps the input and says so when the node is gone', async ({ page }) => {
  await page.route('**/xnode', (route) => route.abort());
  await page.goto('form/');
  await expect(answers(page, 'name')).toHaveText(['Accepts', 'Accepts', 'No answer'], { timeout: 30_000 });
  await book(page);
  await expect(page.locator('#outcome')).toContainText('unreachable');
  await expect(control(page, 'name')).toHaveValue('Lima Preserves');
});

test('shows the outcome in view, and never an old one', async ({ page }) => {
  const outcome = page.locator('#outcome');
  await page.goto('form/');
  await page.route('**/xnode', (route) => route.fulfill({ status: 413 }));
  await control(page, 'name').fill('Large');
  await expect(page.locator('#agreement')).toContainText('too large', { timeout: 30_000 });
  await page.unroute('**/xnode');
  await page.keyboard.press('Enter');
  await expect(outcome.getByText('Booked')).toBeInViewport();
  await expect(page.locator('#agreement')).toHaveText('They agree on every field');
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(outcome).toBeEmpty();
});

test('after Back, checks as the switch says', async ({ page }) => {
  await page.goto('form/');
  await page.getByLabel('Check in the page').uncheck();
  await page.goto('call/');
  await page.goBack();
  await expect(page.getByLabel('Check in the page')).not.toBeChecked();
  await expect(answers(page, 'name').nth(1)).toHaveText('Off');
});
