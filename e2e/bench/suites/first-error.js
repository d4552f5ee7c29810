// The time from asking for a page until its form can show an error, with an empty cache on a slow network.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import exported from '../../size/five-fields.export.json' with { type: 'json' };
import { findChromium, launchOptions } from '../../support/chromium.js';
import { projectRoot } from '../../support/entry-points.js';
import { writeTags } from '../../support/write-tags.js';
import { reportFigure, reportRatio } from '../report.js';

/** The "Slow 4G" of Chromium's developer tools: milliseconds for each request, and bytes per second. */
const slow4g = { offline: false, latency: 562.5, downloadThroughput: 180_000, uploadThroughput: 84_375 };
const rounds = 7;

const filled = { op: ':filled', msg: 'Fill in this field.' };
const rule = (op, arg) => ({ op, arg, msg: 'Correct this field.' });
const netteRules = {
  name: [filled, rule(':length', [2, 40])],
  email: [filled, rule(':email')],
  age: [filled, rule(':integer'), rule(':min', 13)],
  password: [filled, rule(':minLength', 8)],
  confirm: [filled, rule(':equal', { control: 'password' })],
};

function pageWith({ rules = '', attributesOf = () => '', scripts }) {
  const inputs = Object.keys(netteRules).map((name) => `<p><input name="${name}" ${attributesOf(name)}><span></span>`);
  return `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <form id="sign-up" method="post">${rules}${inputs.join('')}<button>Send</button></form>${scripts}`;
}

async function siteFiles() {
  const withChunks = structuredClone(exported);
  withChunks.input_filter[0].filters.push({ name: 'StripTags' }, { name: 'StringToLower' }, { name: 'ToNull' });
  const [plain, preloading] = writeTags([exported, withChunks]);
  const entryPoints = [join(import.meta.dirname, '../first-error/conform.js')];
  const conform = await build({ entryPoints, bundle: true, minify: true, format: 'esm', write: false });
  return {
    '/ours': pageWith(plain),
    '/ours-with-chunks': pageWith(preloading),
    '/conform': pageWith({ scripts: '<script type="module" src="/conform.js"></script>' }),
    '/nette': pageWith({
      attributesOf: (name) => `data-nette-rules='${JSON.stringify(netteRules[name])}'`,
      scripts: '<script src="/nette.js"></script>',
    }),
    '/conform.js': conform.outputFiles[0].text,
    '/nette.js': await readFile(new URL('../node_modules/nette-forms/src/assets/netteForms.min.js', import.meta.url)),
  };
}

async function serveGzipped(files) {
  const server = createServer(async ({ url }, response) => {
    const [path] = url.split('?');
    const body = files[path] ?? (await readFile(join(projectRoot, path.replace('/xnode/', 'dist/browser/'))));
    const type = path.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(gzipSync(body, { level: 9 }));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

/** Runs in the page. Ours announces that it is ready. The others turn the browser's own validation off when they are. */
function noteWhenReady() {
  window.ready = new Promise((resolve) => {
    const note = () => resolve(performance.now());
    if (location.pathname.startsWith('/ours')) addEventListener('xnode:bound', note);
    else new MutationObserver(note).observe(document, { subtree: true, attributeFilter: ['novalidate'] });
  });
}

async function timeOneVisit(browser, url) {
  const page = await browser.newPage();
  await page.addInitScript(noteWhenReady);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', slow4g);
  await page.goto(url);
  const milliseconds = await page.evaluate(() => window.ready);
  // A contender that was "ready" must show an error with no help from the network.
  await session.send('Network.emulateNetworkConditions', { ...slow4g, offline: true });
  await page.click('button');
  await page.waitForSelector('[aria-invalid=true], dialog[open]');
  await page.close();
  return milliseconds;
}

if (findChromium()) {
  const server = await serveGzipped(await siteFiles());
  const browser = await chromium.launch(launchOptions());
  try {
    const times = { ours: [], 'ours-with-chunks': [], conform: [], nette: [] };
    for (let round = 0; round < rounds; round++) {
      for (const [name, samples] of Object.entries(times)) {
        samples.push(await timeOneVisit(browser, `http://127.0.0.1:${server.address().port}/${name}`));
      }
    }
    reportRatio('Until an error can show, forms.js / conform with valibot', times.ours, times.conform, {
      atMost: 1.15,
    });
    reportRatio('The same, forms.js / nette-forms', times.ours, times.nette);
    reportRatio('With three preloaded chunks / conform with valibot', times['ours-with-chunks'], times.conform);
    for (const [name, samples] of Object.entries(times)) reportFigure(`${name}, fastest`, Math.min(...samples), 'ms');
  } finally {
    await browser.close();
    server.close();
  }
} else console.log('  Skipped: Chromium was not found. Set CHROMIUM_PATH.');
