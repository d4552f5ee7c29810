import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import axe from 'axe-core';
import { build, createServer } from 'vite';
import { serve } from '../../unit/support/loopback.js';
import { pageEntryPoints, projectRoot } from './entry-points.js';

/** The demo as `npm start` serves it, and as `vite build` writes it. */
const copies = ['served', 'static'] as const;

const configFile = join(projectRoot, 'vite.config.ts');
const types: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

async function startVite(folder: string) {
  // An earlier build in this process, or in its parent, has set this to production.
  process.env.NODE_ENV = 'development';
  const server = await createServer({
    configFile,
    logLevel: 'error',
    cacheDir: join(folder, 'vite'),
    server: { port: 0, watch: null },
    // Each test starts with an empty cache, and would fetch the library's hundreds of files one by one.
    optimizeDeps: { include: pageEntryPoints.map(({ specifier }) => specifier), force: true },
  });
  await server.listen();
  return { url: server.resolvedUrls?.local[0] as string, close: () => server.close() };
}

/** Serves the build as a plain file host would: under a path, with no node and no headers of ours. */
async function hostBuild(folder: string) {
  process.env.NODE_ENV = 'production';
  const outDir = join(folder, 'demo');
  await build({ configFile, logLevel: 'error', build: { outDir, emptyOutDir: true } });
  const host = await serve(async ({ url }) => {
    const file = join(folder, new URL(url).pathname.replace(/\/$/, '/index.html'));
    return readFile(file).then(
      (bytes) => new Response(bytes, { headers: { 'content-type': types[extname(file)] ?? 'text/plain' } }),
      () => new Response('Not found', { status: 404 }),
    );
  });
  return { url: `${host.url}/demo/`, close: host.close };
}

type Copy = (typeof copies)[number];

/** Tests of the demo. Each fails on an uncaught error, a missing file or a breach of the Content-Security-Policy. */
export const test = base.extend<{ copy: Copy; faults: string[] }, { demoUrl: (copy: Copy) => Promise<string> }>({
  copy: ['served', { option: true }],
  demoUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { parallelIndex }) => {
      const folder = join(projectRoot, `.cache/demo-${parallelIndex}`);
      const started: Partial<Record<Copy, ReturnType<typeof startVite>>> = {};
      await use(async (copy) => {
        started[copy] ??= copy === 'served' ? startVite(folder) : hostBuild(folder);
        return (await started[copy]).url;
      });
      for (const server of Object.values(started)) await (await server).close();
    },
    { scope: 'worker' },
  ],
  baseURL: async ({ demoUrl, copy }, use) => use(await demoUrl(copy)),
  faults: [
    async ({ page }, use) => {
      const faults: string[] = [];
      page.on('pageerror', ({ message }) => faults.push(message));
      page.on('response', (response) => response.status() === 404 && faults.push(`404 ${response.url()}`));
      await page.exposeFunction('reportFault', (fault: string) => faults.push(fault));
      await page.addInitScript(
        `addEventListener('securitypolicyviolation', (event) => reportFault('CSP ' + event.effectiveDirective))`,
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Declares the same tests for each copy of the demo. */
export function inEachCopy(declare: (copy: Copy) => void): void {
  for (const copy of copies) {
    test.describe(`the ${copy} demo`, { tag: `@${copy}` }, () => {
      test.use({ copy });
      declare(copy);
    });
  }
}

/** The text of the box with this title. */
export const paneText = (page: Page, title: string): Locator =>
  page
    .getByRole('figure')
    .filter({ has: page.locator('figcaption').getByText(title, { exact: true }) })
    .locator('pre, p');

/** The copies have the same markup and styles, so a test that runs in both looks at one of these in each. */
const looks = [
  { colorScheme: 'dark', width: 360, leftTo: '@served' },
  { colorScheme: 'light', width: 1280, leftTo: '@static' },
] as const;

/** Checks the page as it stands with axe-core and for sideways scrolling: dark at 360 px, and light and wide. */
export async function expectAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const [copy] = test.info().tags;
  for (const { colorScheme, width } of looks.filter(({ leftTo }) => !copy || copy === leftTo)) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`));
    expect(found, `${colorScheme}, ${width} px`).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  }
}
