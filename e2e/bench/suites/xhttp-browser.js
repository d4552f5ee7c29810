import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { serve } from 'srvx/node';
import { build } from 'vite';
import { launchOptions } from '../../support/chromium.js';
import { emptyPage, html, script } from '../../support/site.js';
import { exampleNode } from '../example-node.js';
import { reportFigure, reportRatio } from '../report.js';

const entry = join(import.meta.dirname, '../xhttp-page.js');
const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  build: { write: false, lib: { entry, formats: ['es'] } },
});

const start = (fetch) =>
  serve({ fetch, hostname: '127.0.0.1', port: 0, silent: true, gracefulShutdown: false }).ready();
const node = exampleNode(({ value }) => sleep(20, value * 100), { cors: { origins: ['*'] } });
const own = await start((request) => {
  if (request.url.endsWith('/xnode')) return node.process(request);
  return request.url.endsWith('/page.js') ? script(output[0].code) : html(emptyPage);
});
let preflights = 0;
const connections = new Set();
const other = await start((request) => {
  if (request.method === 'OPTIONS') preflights++;
  connections.add(request.runtime.node.req.socket);
  return node.process(request);
});

const browser = await chromium.launch(launchOptions());
const page = await browser.newPage();
await page.goto(own.url);
const inPage = (name, input) =>
  page.evaluate(async ([name, input]) => (await import('/page.js'))[name](input), [name, input]);

const stub = await inPage('timeStubCalls');
reportRatio('Call over a stub fetch, time against ky 1.14', stub.ours, stub['ky 1.14'], { atMost: 1.25 });
for (const peer of ['ky 2', 'axios'])
  reportRatio(`Call over a stub fetch, time against ${peer}`, stub.ours, stub[peer], { atMost: 1 });

const sixty = await inPage('timeSixtyCalls', '/xnode');
reportRatio('60 calls of 20 ms, speed against one after another', sixty.inTurn, sixty.together, { atLeast: 5 });
reportRatio('The same by raw fetch, six at a time', sixty.fetchInTurn, sixty.fetchTogether);

await inPage('sixtyCalls', other.url);
reportFigure(`60 calls from another origin, on ${connections.size} connections`, preflights, 'preflights', {
  atMost: connections.size,
});

await browser.close();
await Promise.all([own.close(true), other.close(true)]);
