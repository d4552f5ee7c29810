import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import axios from 'axios';
import ky from 'ky';
import ky2 from 'ky2';
import * as sdk from 'xnode-sdk';
import * as z from 'zod';
import { exampleNode, forkExampleNode } from '../example-node.js';
import { reportRatio } from '../report.js';
import { timeInterleaved } from '../timing.js';
import { check, fooRequest, headers, stubContenders } from '../xhttp-contenders.js';

const rounds = { check, rounds: 15, roundMilliseconds: 300 };
const host = 'http://127.0.0.1/xnode';

const stub = await timeInterleaved(stubContenders({ sdk, ky, ky2, axios }), rounds);
reportRatio('Call over a stub fetch, time against ky 1.14', stub.ours, stub['ky 1.14'], { atMost: 1.25 });
for (const peer of ['ky 2', 'axios'])
  reportRatio(`Call over a stub fetch, time against ${peer}`, stub.ours, stub[peer], { atMost: 1 });

const server = await forkExampleNode();
const init = { method: 'POST', headers, body: 'value=33' };
const loopback = await timeInterleaved(
  {
    ours: async () => (await sdk.XResponse.from(fooRequest(sdk, server.url))).getReturn(),
    fetch: async () => Number(await (await fetch(server.url, init)).text()),
    ky: async () => Number(await ky(server.url, init).text()),
  },
  rounds,
);
server.close();
reportRatio('Call over loopback, time against raw fetch', loopback.ours, loopback.fetch, { atMost: 1.35 });
reportRatio('Bare ky 1.14 over loopback, time against raw fetch', loopback.ky, loopback.fetch);

const node = exampleNode();
const trpc = initTRPC.create();
const router = trpc.router({
  foo: trpc.procedure
    .input(z.object({ value: z.int() }))
    .output(z.int())
    .mutation(({ input }) => input.value * 100),
});
const served = await timeInterleaved(
  {
    ours: async () => JSON.parse(await (await node.process(new Request(host, init))).text()),
    async tRPC() {
      const req = new Request(`${host}/foo`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: '{"value":33}',
      });
      return JSON.parse(await (await fetchRequestHandler({ endpoint: '/xnode', req, router })).text()).result.data;
    },
  },
  rounds,
);
reportRatio("XNode.process, calls per second against tRPC's handler", served.tRPC, served.ours, { atLeast: 1 });

/** Heap in use once finalizers, which Node's fetch relies on, have run. */
async function settledHeap() {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

async function timeAndWeigh(size) {
  const requests = Array.from({ length: size }, () => fooRequest(sdk, host));
  const start = performance.now();
  const response = await sdk.XResponse.from(requests, { fetch: node.process });
  const time = performance.now() - start;
  const heap = await settledHeap();
  for (const index of requests.keys()) check(response.getReturn(index), `Request ${index}`);
  return { time, heap };
}

/** A batch's memory is what the heap gives back when its requests and response are let go. */
async function batch(size) {
  const { time, heap } = await timeAndWeigh(size);
  return { time, memory: heap - (await settledHeap()) };
}

await batch(2000);
const [small, large] = [[], []];
for (let round = 0; round < 5; round++) {
  small.push(await batch(1000));
  large.push(await batch(10_000));
}
for (const figure of ['time', 'memory']) {
  const samples = [large, small].map((runs) => runs.map((run) => run[figure]));
  reportRatio(`10,000 requests in one XResponse, ${figure} against 1,000`, ...samples, { atMost: 12 });
}
