import { parseHttpDate } from '../../transport/retry-delay.js';
import { isBrowser, isSecretHeader, type OutgoingRequest } from '../message/outgoing-request.js';
import { resolveLocation } from '../message/urls.js';

/** Headers that are known not to say who is asking. A server that answers by one of them must name it in `Vary`. */
const familiarHeaders = [
  /^accept(-charset|-encoding|-language)?$/,
  /^(cache-control|pragma|priority|user-agent|referer)$/,
  /^(x-)?(request|correlation)-id$/,
  /^(traceparent|tracestate|baggage|sentry-trace|x-(amzn-)?trace(-id)?)$/,
];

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

/** What two requests must have in common to share a reply: every header but the familiar ones that it doesn't vary by. */
export function variantOf(request: OutgoingRequest, reply: Headers): string {
  const varied = variedNames(reply);
  const isFamiliar = (name: string): boolean => familiarHeaders.some((pattern) => pattern.test(name));
  const matters = (name: string): boolean =>
    isSecretHeader(name, request) || varied.includes(name) || !isFamiliar(name);
  return JSON.stringify([...request.headers].filter(([name]) => matters(name)));
}

/** When a reply was asked for, and when its headers came, in milliseconds since 1970. */
export interface Timing {
  requestedAt: number;
  receivedAt: number;
}

/** Whether a stored reply may be used without asking the server. */
export function isFresh(request: Headers, reply: Headers, timing: Timing): boolean {
  // In a browser, someone else may have signed in since, unseen.
  if (isBrowser() || [request, reply].some((headers) => directive(headers, 'no-cache') !== undefined)) return false;
  const oldest = Math.min(lifetime(reply, timing.receivedAt), Number(directive(request, 'max-age') ?? Infinity));
  return age(reply, timing) + Number(directive(request, 'min-fresh') ?? 0) < oldest;
}

/** The URLs whose stored replies a write makes stale: its own, and those of its origin that its reply names. */
export function changedUrls({ url }: OutgoingRequest, response: Response | undefined): string[] {
  // A `fetch` that follows a redirect itself shows only where it ended.
  const locations = [response?.headers.get('location'), response?.headers.get('content-location'), response?.url];
  return locations
    .flatMap((location) => {
      const target = resolveLocation(location ?? '', url);
      return target?.origin === url.origin ? target.href : [];
    })
    .concat(url.href);
}

/** A reply's age in seconds, by RFC 9111 section 4.2.3. */
function age(headers: Headers, { requestedAt, receivedAt }: Timing): number {
  const sinceDate = receivedAt - (timeOf(headers, 'date') || receivedAt);
  // Of several ages, the first counts.
  const stated = Number(headers.get('age')?.match(/^\d+/)?.[0] ?? 0) * 1000;
  const onArrival = Math.max(sinceDate, stated + receivedAt - requestedAt);
  return (onArrival + Date.now() - receivedAt) / 1000;
}

/** The seconds that the server says a reply stays fresh for. Nothing is guessed, and NaN is never fresh. */
function lifetime(headers: Headers, receivedAt = Date.now()): number {
  const maxAge = directive(headers, 'max-age');
  if (maxAge !== undefined) return /^\d+$/.test(maxAge) ? Number(maxAge) : 0;
  return (timeOf(headers, 'expires') - (timeOf(headers, 'date') || receivedAt)) / 1000;
}

function timeOf(headers: Headers, name: string): number {
  const text = headers.get(name) ?? '';
  // `Date.parse` would read PHP's "Expires: 0" as a year.
  return /\d\d:\d\d:\d\d/.test(text) ? parseHttpDate(text) : Number.NaN;
}

function variedNames(headers: Headers): string[] {
  return (headers.get('vary') ?? '')
    .toLowerCase()
    .split(',')
    .map((name) => name.trim());
}
