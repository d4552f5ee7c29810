import { isBodiless, statusText } from '../http/message/response-head.js';
import { parseResponse } from '../http/reply/raw/parse-response.js';
import { HttpResponse } from '../http/reply/whole-response.js';
import { isArray } from '../php/types.js';
import { testFailures } from '../transport/transport-error.js';
import type { SentRequest } from './sent-request.js';

/** A reply, part by part. */
export interface StructuredReply {
  /** 200 by default. */
  status?: number;
  /** The status's standard text by default. */
  statusText?: string;
  headers?: HeadersInit;
  body?: BodyInit | Uint8Array;
  /** A body to send as JSON, with its `Content-Type`. */
  json?: unknown;
}

/** A raw HTTP message as text or bytes, a structured reply, or a ready one. */
type FixedReply = string | Uint8Array | StructuredReply | Response | HttpResponse;

/**
 * A reply, or a function that makes one. The function may take its time, or never settle to act as a stalled server.
 * What it throws, such as a failed assertion, rejects the call and is not retried.
 */
export type TestReply = FixedReply | ((request: SentRequest) => FixedReply | Promise<FixedReply>);

/** Answers one request. */
export type Responder = (request: SentRequest, init?: RequestInit) => Promise<Response>;

/** Checks a reply at once, so that a mistake is reported at the line that queued it. */
export function toResponder(reply: TestReply): Responder {
  if (typeof reply === 'function') {
    return async (request) => {
      try {
        return await toResponder(await reply(request))(request);
      } catch (error) {
        testFailures.add(Object(error));
        throw error;
      }
    };
  }
  if (reply instanceof HttpResponse) {
    const { status, statusText, headers } = reply;
    return toResponder(async () => ({
      status,
      statusText,
      headers,
      body: isBodiless(status) ? undefined : await reply.bytes(),
    }));
  }
  const response = toResponse(reply);
  // Copying the body lets the same `Response` be queued many times.
  return async ({ method }) => (method === 'HEAD' ? new Response(null, response) : response.clone());
}

function toResponse(reply: Exclude<FixedReply, HttpResponse>): Response {
  if (reply instanceof Response) return reply;
  if (typeof reply === 'string' || reply instanceof Uint8Array) {
    const { body, ...head } = parseResponse(reply);
    return toResponse({ ...head, body: isBodiless(head.status) ? undefined : body });
  }
  // An error or a promise has no keys, and would pass for an empty 200.
  if (Object.prototype.toString.call(reply) !== '[object Object]') {
    throw new TypeError('A test reply must be an object, a raw message or a Response. For a failure, use failNext().');
  }
  const { status = 200, statusText: text, headers, body, json, ...others } = reply;
  const [stray] = Object.keys(others);
  if (stray) throw new TypeError(`A test reply has no "${stray}". To send data as JSON, queue { json: data }.`);
  if (body !== undefined && json !== undefined) throw new TypeError('A test reply takes body or json, not both.');
  if (isArray(body)) throw new TypeError('To send data as JSON, queue { json: data }.');
  const init = { status, statusText: text || statusText(status), headers };
  if (json === undefined) return new Response(body as BodyInit | undefined, init);
  // Safari has had `Response.json` only since 17.
  return new Response(new Blob([JSON.stringify(json)], { type: 'application/json' }), init);
}
