import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { projectRoot } from '../support/entry-points.js';
import { hasLaminas, withoutLaminas } from './laminas.js';

const test = base.extend({
  demoUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const sessions = mkdtempSync(join(tmpdir(), 'xnode-laminas-'));
      const settings = ['-d', `session.save_path=${sessions}`, '-d', 'intl.default_locale=en_US'];
      const server = spawn('php', [...settings, '-S', '127.0.0.1:0', '-t', 'public', 'public/index.php'], {
        cwd: join(projectRoot, 'demo/laminas'),
      });
      const [greeting] = await once(server.stderr, 'data');
      await use(/http:[^)]+/.exec(greeting)[0]);
      server.kill();
      await once(server, 'exit');
      rmSync(sessions, { recursive: true });
    },
    { scope: 'worker' },
  ],
  baseURL: ({ demoUrl }, use) => use(demoUrl),
  /** The page's POSTs so far. The test fails on an error in the console, such as a breach of the policy. */
  posts: async ({ page }, use) => {
    const [posts, complaints] = [[], []];
    page.on('request', (request) => request.method() === 'POST' && posts.push(request));
    page.on('console', (message) => {
      // Chromium logs the status with which PHP refuses a form.
      if (message.type() === 'error' && !message.text().includes('422')) complaints.push(message.text());
    });
    page.on('pageerror', ({ message }) => complaints.push(message));
    await use(posts);
    expect(complaints).toEqual([]);
  },
});

test.skip(!hasLaminas, withoutLaminas);

const bound = (page) => expect(page.locator('form')).toHaveJSProperty('noValidate', true);
const messages = (page) => page.locator('form li');
const signUp = (page) => page.getByRole('button', { name: 'Sign up' }).click();

const good = { Name: ' Bo ', Email: 'Bo@Example.com', Password: 'ten letters', 'Password again': 'ten letters' };
const bad = { Name: 'B', Email: 'bo@', Password: '<b>short', 'Password again': 'other' };

async function fill(page, texts, { day = '28', plan = 'Writer' } = {}) {
  for (const [label, text] of Object.entries(texts)) await page.getByLabel(label, { exact: true }).fill(text);
  const choices = { Month: 'February', Day: day, Year: '1990', Plan: plan };
  for (const [label, choice] of Object.entries(choices)) await page.getByLabel(label).selectOption({ label: choice });
}

test('shows the messages that PHP would, and lets through what PHP then accepts', async ({ page, posts }) => {
  await page.goto('/');
  await bound(page);
  await fill(page, bad, { day: '30', plan: 'Choose one' });
  await signUp(page);
  await expect(messages(page)).toHaveCount(6);
  const inPage = await messages(page).allTextContents();
  expect(inPage).toContain('Use 10 characters or more. You have 8.');
  expect(posts).toHaveLength(0);

  // submit() passes the page's rules by, so that PHP sees the same data.
  await Promise.all([page.waitForEvent('load'), page.locator('form').evaluate((form) => form.submit())]);
  await bound(page);
  expect(await messages(page).allTextContents()).toEqual(expect.arrayContaining(inPage));

  await fill(page, good);
  await expect(messages(page)).toHaveCount(0);
  await signUp(page);
  await expect(page.getByRole('main')).toContainText('PHP accepted bo@example.com, born on 1990-02-28, as a writer.');
});

test('asks the server whether an address is taken, and sends it no password or token', async ({ page, posts }) => {
  await page.goto('/');
  await bound(page);
  await page.getByLabel('Password', { exact: true }).fill('ten letters');
  await page.getByLabel('Email').fill('ANA@example.com');
  const asked = page.waitForRequest((request) => 'x-form-check' in request.headers());
  await page.keyboard.press('Tab');
  await expect(messages(page)).toHaveText(['ana@example.com already has an account.']);
  expect((await asked).headers()['x-form-check-data']).not.toMatch(/password|again|token/);
  expect(posts).toHaveLength(0);

  await fill(page, good);
  await signUp(page);
  await expect(page.getByRole('heading')).toHaveText('Welcome, Bo');
});

test('submits when the server gives no answer, and then shows its error once', async ({ page, posts }) => {
  await page.route('/', (route) =>
    'x-form-check' in route.request().headers() ? route.fulfill({ body: '<p>A page</p>' }) : route.fallback(),
  );
  await page.goto('/');
  await bound(page);
  await fill(page, { ...good, Email: 'ana@example.com' });
  await Promise.all([page.waitForEvent('load'), signUp(page)]);
  await bound(page);
  expect(posts).toHaveLength(1);
  await expect(messages(page)).toHaveText(['ana@example.com already has an account.']);
});

test('lets Cancel through without the rules', async ({ page, posts }) => {
  await page.goto('/');
  await bound(page);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page).toHaveURL('/?cancelled');
  expect(posts).toHaveLength(1);
});
