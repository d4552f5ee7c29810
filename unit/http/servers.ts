import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import { HttpError } from 'xnode-sdk/http';
import { listen } from '../support/loopback.js';

export interface Seen {
  method: string;
  url: string;
  headers: IncomingMessage['headers'];
  body: Buffer;
}

/** A loopback server for one test. It keeps each request, and counts the replies that are still open. */
export async function start(
  answer: (reply: ServerResponse, request: Seen, count: number) => unknown = (reply) => reply.end('ok'),
) {
  const seen: Seen[] = [];
  const load = { open: 0, peak: 0 };
  const { url, close } = await listen(async (request, reply) => {
    load.peak = Math.max(load.peak, ++load.open);
    reply.on('close', () => load.open--);
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const entry = { method: request.method ?? '', url: request.url ?? '', headers: request.headers, body };
    answer(reply, entry, seen.push(entry));
  });
  onTestFinished(close);
  return { url, seen, load };
}

export const stallMidBody = (reply: ServerResponse) => reply.writeHead(200, { 'content-length': 100 }).write('part');

export const resetMidBody = (reply: ServerResponse) =>
  reply.writeHead(200, { 'content-length': 100 }).write('part', () => setTimeout(() => reply.destroy(), 10));

export function sendWithoutEnd(reply: ServerResponse) {
  const chunk = Buffer.alloc(65_536);
  reply.on('drain', () => reply.write(chunk)).write(chunk);
}

/** The `HttpError` that a promise rejects with. */
export async function failureOf(promise: Promise<unknown>): Promise<HttpError> {
  const outcome = await promise.catch((error: unknown) => error);
  expect(outcome).toBeInstanceOf(HttpError);
  return outcome as HttpError;
}

export const readAll = async (body: ReadableStream) => buffer(body as never);
