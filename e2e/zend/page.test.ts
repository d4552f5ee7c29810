import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium, expect } from '@playwright/test';
import { afterAll, beforeAll, describe, it } from 'vitest';
import { launchOptions } from '../support/chromium.js';
import { hasZend, zendEnvironment } from './zend.js';

let server: ChildProcessWithoutNullStreams;
let browser: Browser;
let origin: string;

describe.skipIf(!hasZend)('a ZF1 application in a browser', { timeout: 60_000 }, () => {
  beforeAll(async () => {
    const router = fileURLToPath(new URL('site/index.php', import.meta.url));
    server = spawn('php', ['-S', '127.0.0.1:0', router], { env: { ...process.env, ...zendEnvironment } });
    const [greeting] = await once(server.stderr, 'data');
    server.stderr.resume();
    origin = /http:[^)]+/.exec(greeting)[0];
    browser = await chromium.launch(launchOptions());
  });

  afterAll(async () => {
    server?.kill();
    await browser?.close();
  });

  async function open(path, options) {
    const page = await (await browser.newContext(options)).newPage();
    const [posts, complaints] = [[], []];
    page.on('request', (request) => request.method() === 'POST' && posts.push(request));
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    page.on('pageerror', ({ message }) => complaints.push(message));
    await page.goto(origin + path);
    const send = () => page.getByRole('button', { name: 'Send' }).click();
    return { page, posts, complaints, send, messages: page.locator('form ul.errors li') };
  }

  const bound = (page) => expect(page.locator('form')).toHaveJSProperty('noValidate', true);

  async function fill(page, { user, mail, town, file, ticks }) {
    for (const [label, text] of Object.entries({ User: user, Mail: mail, Town: town })) {
      await page.getByLabel(label).fill(text);
    }
    await page
      .locator('[type=file]')
      .setInputFiles({ name: file, mimeType: 'text/plain', buffer: Buffer.from('fern') });
    for (const label of ['Monday', 'Terms']) await page.getByLabel(label).setChecked(ticks);
  }

  const bad = { user: ' a ', mail: 'ana', town: '', file: 'a.png', ticks: false };
  const good = { user: ' ana ', mail: 'ana@example.com', town: 'Lund', file: 'a.txt', ticks: true };

  it.each(['/all', '/decorator', '/helper'])(
    '%s shows what the server would, and sends what it takes',
    async (path) => {
      const plain = await open(path, { javaScriptEnabled: false });
      await fill(plain.page, bad);
      await plain.send();
      await expect(plain.messages).toHaveCount(6);

      const { page, posts, complaints, send, messages } = await open(path);
      await bound(page);
      await expect(page.locator('form [data-form-rules]')).toHaveCount(1);
      await fill(page, bad);
      await send();
      await expect(messages).toHaveText(await plain.messages.allTextContents());
      expect(posts).toEqual([]);

      await fill(page, good);
      await send();
      await expect(page.getByRole('heading')).toHaveText('Saved');
      expect(complaints).toEqual([]);
    },
  );

  it("takes over the server's ul.errors", async () => {
    const { page, send, messages } = await open('/all');
    await bound(page);
    await fill(page, { ...good, user: 'taken' });
    await send();
    await expect(page.locator('ul.errors')).toContainText("'taken'");
    await bound(page);

    await page.getByLabel('User').fill('b');
    await page.getByLabel('User').blur();
    await expect(messages).toHaveCount(1);
    await expect(messages).toContainText("'b'");
    await page.getByLabel('User').fill('bob');
    await expect(messages).toHaveCount(0);
  });
});
