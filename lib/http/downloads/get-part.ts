import type { Deadline } from '../../transport/deadline.js';
import { TransportError } from '../../transport/transport-error.js';
import { stateOf } from '../client/client-state.js';
import type { HttpClient } from '../client/http-client.js';
import { explainFailure, tooLarge } from '../errors/call-failure.js';
import type { HttpResponse } from '../message/http-response.js';
import type { HttpClientOptions } from '../request/options.js';
import { runCall } from '../sending/run-call.js';
import { startCall } from '../sending/start-call.js';
import { cutShort } from './meter-body.js';

/**
 * Gets one part of a file, as `client.get` would, but into a buffer of the right size from the start. A growing one
 * leaves too much garbage over a gigabyte. Undefined when the reply is longer than `length`.
 */
export async function getPart(
  client: HttpClient,
  url: string | URL,
  options: HttpClientOptions,
  length: number,
): Promise<HttpResponse | undefined> {
  const call = startCall(stateOf(client), url, options, 30_000);
  try {
    return await runCall(call, (response, deadline) => readUpTo(length, response, deadline));
  } catch (error) {
    if (error instanceof TransportError && error.kind === 'too-large') return undefined;
    throw explainFailure(error, call.request);
  } finally {
    call.deadline.end();
  }
}

async function readUpTo(length: number, { body }: Response, deadline: Deadline): Promise<Uint8Array<ArrayBuffer>> {
  const reader = (body ?? new Blob().stream()).getReader();
  const bytes = new Uint8Array(length);
  let filled = 0;
  try {
    for (;;) {
      const { done, value } = await deadline.run(() => reader.read()).catch(cutShort);
      if (done) return bytes.subarray(0, filled);
      if (filled + value.length > length) throw tooLarge(length);
      bytes.set(value, filled);
      filled += value.length;
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}
