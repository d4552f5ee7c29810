import { joinBytes } from '../../bytes/join-bytes.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';

/** The request, asking for a body only if it differs from the stored reply's. */
export function conditional(request: OutgoingRequest, stored: Headers): OutgoingRequest {
  const headers = new Headers(request.headers);
  const [tag, date] = [stored.get('etag'), stored.get('last-modified')];
  if (tag) headers.set('if-none-match', tag);
  if (date) headers.set('if-modified-since', date);
  return { ...request, headers };
}

/** A stored reply's headers, brought up to date by those of a 304. */
export function refresh(stored: Headers, fresh: Headers): Headers {
  // PHP gives a 304 its default Content-Type, which isn't the stored body's.
  const updates = new Headers([...fresh].filter(([name]) => !/^content-(length|encoding|type)$/.test(name)));
  return new Headers([
    ...[...stored].filter(([name]) => !['age', 'date'].includes(name) && !updates.has(name)),
    ...updates,
  ]);
}

/** A stored reply, marked as such. */
export function replay({ body, headers }: { body: Uint8Array<ArrayBuffer>; headers: Headers }): Response {
  return Object.assign(new Response(body, { headers }), { fromCache: true });
}

/** The reply, passing a copy of its body to `keep` once that was read whole, unless it is over `maxBytes`. */
export function record(response: Response, maxBytes: number, keep: (body: Uint8Array<ArrayBuffer>) => void): Response {
  let chunks: Uint8Array[] = [];
  let length = 0;
  const recorder = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      length += chunk.length;
      if (length > maxBytes) chunks = [];
      else chunks.push(new Uint8Array(chunk));
      controller.enqueue(chunk);
    },
    flush() {
      if (length <= maxBytes) keep(joinBytes(chunks));
    },
  });
  return new Response(response.body?.pipeThrough(recorder), { headers: response.headers });
}
