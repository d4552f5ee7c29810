import type { OutgoingRequest } from '../message/outgoing-request.js';
import { isBrowser } from '../message/platform.js';
import { isSecret } from '../message/secrets.js';

/** A `Cache-Control` directive's value: empty when it has none, and undefined when it is absent. */
function directive(headers: Headers, name: string): string | undefined {
  for (const part of (headers.get('cache-control') ?? '').toLowerCase().split(',')) {
    const [key, value = ''] = part.trim().split('=');
    if (key === name) return value.replaceAll('"', '');
  }
  return undefined;
}

/** Whether the caller wants the server's own answer: a part, the outcome of its own condition, or nothing stored. */
export function bypassesCache({ method, headers }: OutgoingRequest): boolean {
  const isSpecial = [...headers.keys()].some((name) => name === 'range' || name.startsWith('if-'));
  return method !== 'GET' || isSpecial || directive(headers, 'no-store') !== undefined;
}

/** Whether a reply may be kept, and could be of use again. */
export function isStorable({ status, headers, type, redirected }: Response): boolean {
  const varied = variedNames(headers);
  if (status !== 200 || redirected || directive(headers, 'no-store') !== undefined || varied.includes('*'))
    return false;
  // A browser hides its cookies, and another origin's Vary. Its own cache sees both, so such replies are left to it.
  if (isBrowser() && (type === 'cors' || varied.includes('cookie'))) return false;
  return headers.has('etag') || headers.has('last-modified') || lifetime(headers) > 0;
}

/** What two requests must have in common to share a reply: their credentials, and the headers that it varies by. */
export function variantOf(request: Headers, reply: Headers): string {
  const varied = variedNames(reply);
  return JSON.stringify([...request].filter(([name]) => isSecret(name) || varied.includes(name)));
}

/** Whether a reply that arrived at `receivedAt` may be used without asking the server. */
export function isFresh(request: Headers, reply: Headers, receivedAt: number): boolean {
  // In a browser, someone else may have signed in since, unseen.
  if (isBrowser() || [request, reply].some((headers) => directive(headers, 'no-cache') !== undefined)) return false;
  // Of several ages, RFC 9111 takes the first.
  const age = Number(reply.get('age')?.match(/^\d+/)?.[0] ?? 0) + (Date.now() - receivedAt) / 1000;
  return age < Math.min(lifetime(reply, receivedAt), Number(directive(request, 'max-age') ?? Infinity));
}

/** The seconds that the server says a reply stays fresh for. Nothing is guessed, and NaN is never fresh. */
function lifetime(headers: Headers, receivedAt = Date.now()): number {
  const maxAge = directive(headers, 'max-age');
  if (maxAge !== undefined) return /^\d+$/.test(maxAge) ? Number(maxAge) : 0;
  // `Date.parse` would read PHP's "Expires: 0" as a year.
  const time = (name: string): number => Date.parse(headers.get(name)?.match(/^.+ GMT$/)?.[0] ?? '');
  return (time('expires') - (time('date') || receivedAt)) / 1000;
}

function variedNames(headers: Headers): string[] {
  return (headers.get('vary') ?? '')
    .toLowerCase()
    .split(',')
    .map((name) => name.trim());
}
