// The browser's side of suites/xhttp-browser.js.
import axios from 'axios';
import ky from 'ky';
import ky2 from 'ky2';
import * as sdk from 'xnode-sdk';
import { timeInterleaved } from './timing.js';
import { check, fooRequest, headers, stubContenders } from './xhttp-contenders.js';

export const timeStubCalls = () =>
  timeInterleaved(stubContenders({ sdk, ky, ky2, axios }), { check, rounds: 15, roundMilliseconds: 300 });

export async function sixtyCalls(host, options) {
  const requests = Array.from({ length: 60 }, () => fooRequest(sdk, host));
  const response = await sdk.XResponse.from(requests, options);
  for (const index of requests.keys()) check(response.getReturn(index), `Request ${index}`);
}

/** The same calls by bare `fetch`, which shows how much the browser and the machine allow. */
async function sixtyFetches(host, concurrency) {
  let left = 60;
  const work = async () => {
    while (left-- > 0)
      check(Number(await (await fetch(host, { method: 'POST', headers, body: 'value=33' })).text()), 'fetch');
  };
  await Promise.all(Array.from({ length: concurrency }, work));
}

export const timeSixtyCalls = (host) =>
  timeInterleaved(
    {
      together: () => sixtyCalls(host),
      inTurn: () => sixtyCalls(host, { concurrency: 1 }),
      fetchTogether: () => sixtyFetches(host, 6),
      fetchInTurn: () => sixtyFetches(host, 1),
    },
    // Each run has checked its own sixty answers.
    { check() {}, rounds: 9 },
  );
