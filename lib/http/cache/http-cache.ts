import { warnOfUnknownOptions } from '../../options/spelling.js';
import { checkNumbers } from '../errors/http-error.js';
import { discard } from '../message/body.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import { conditional, record, refresh, replay } from './cache-messages.js';
import { bypassesCache, changedUrls, isFresh, isStorable, type Timing, variantOf } from './cache-rules.js';

/** Past this many URLs the log starts afresh, which costs only the replies that are under way. */
const mostUrls = 1000;

/** Remembers which URLs were written to, so that a reply that was under way during a write to its URL isn't kept. */
class WriteLog {
  readonly #lastWrites = new Map<string, number>();
  #ticks = 0;
  #clearedAt = 0;

  /** The present, for `hasChanged`. */
  now(): number {
    return this.#ticks;
  }

  /** Notes a write to one URL. */
  add(url: string): void {
    if (this.#lastWrites.size >= mostUrls) this.addAll();
    this.#lastWrites.set(url, ++this.#ticks);
  }

  /** Notes that every URL may have changed. */
  addAll(): void {
    this.#lastWrites.clear();
    this.#clearedAt = ++this.#ticks;
  }

  /** Whether a URL may have changed after the moment `since`. */
  hasChanged(url: string, since: number): boolean {
    return (this.#lastWrites.get(url) ?? this.#clearedAt) > since;
  }
}

/** The bounds of a cache. Past either, the replies that went unused longest are dropped. */
export interface HttpCacheOptions {
  /** 500 by default. */
  maxEntries?: number;
  /** For all bodies together. 16 MiB by default. */
  maxBytes?: number;
}

interface Entry extends Timing {
  url: string;
  variant: string;
  headers: Headers;
  body: Uint8Array<ArrayBuffer>;
}

/**
 * A private cache in memory, for a client's `cache` option. Clients with different credentials can share one.
 *
 * @example
 * ```ts
 * import { HttpCache, HttpClient } from 'xnode-sdk/http';
 * import { createTestFetch } from 'xnode-sdk/testing';
 *
 * const fetch = createTestFetch({ headers: { 'Cache-Control': 'max-age=60' }, body: 'Hello' });
 * const http = new HttpClient({ fetch, cache: new HttpCache() });
 * await http.get('https://example.com/');
 * (await http.get('https://example.com/')).fromCache; // => true
 * ```
 */
export class HttpCache {
  readonly #maxEntries: number;
  readonly #maxBytes: number;
  /** In order of use, the latest last. */
  readonly #entries = new Set<Entry>();
  readonly #entriesByUrl = new Map<string, Entry[]>();
  #bytes = 0;
  readonly #writes = new WriteLog();

  constructor(options: HttpCacheOptions = {}) {
    warnOfUnknownOptions('HttpCache', options, ['maxEntries', 'maxBytes']);
    const { maxEntries = 500, maxBytes = 16 * 2 ** 20 } = options;
    checkNumbers(0, { maxEntries, maxBytes });
    this.#maxEntries = maxEntries;
    this.#maxBytes = maxBytes;
  }

  /** How many replies it holds. */
  get size(): number {
    return this.#entries.size;
  }

  /** Drops every reply. */
  clear(): void {
    this.#writes.addAll();
    for (const entry of this.#entries) this.#remove(entry);
  }

  /** Answers a request, by way of `send` where it must. For `HttpClient` alone. @internal */
  async exchange(request: OutgoingRequest, send: (request: OutgoingRequest) => Promise<Response>): Promise<Response> {
    const url = request.url.href;
    if (!['GET', 'HEAD', 'OPTIONS'].includes(request.method)) {
      let reply: Response | undefined;
      try {
        reply = await send(request);
        return reply;
      } finally {
        // Even a write whose reply was lost may have changed the resource.
        for (const changed of changedUrls(request, reply)) this.#invalidate(changed);
      }
    }
    if (bypassesCache(request)) return send(request);

    const [entry] = this.#find(request);
    if (entry && isFresh(request.headers, entry.headers, entry)) {
      this.#entries.delete(entry);
      this.#entries.add(entry);
      return replay(entry);
    }

    const startedAt = this.#writes.now();
    const requestedAt = Date.now();
    const response = await send(entry ? conditional(request, entry.headers) : request);
    const receivedAt = Date.now();
    const keep = (headers: Headers, body: Entry['body']): void => {
      if (!this.#writes.hasChanged(url, startedAt)) this.#add(request, { headers, body, requestedAt, receivedAt });
    };
    // A server that is down says nothing of the stored reply.
    if (entry && response.status < 500) this.#remove(entry);
    if (entry && response.status === 304) {
      discard(response);
      const refreshed = replay({ ...entry, headers: refresh(entry.headers, response.headers) });
      if (isStorable(refreshed)) keep(refreshed.headers, entry.body);
      return refreshed;
    }
    return isStorable(response) ? record(response, this.#maxBytes, (body) => keep(response.headers, body)) : response;
  }

  #find(request: OutgoingRequest): Entry[] {
    return (this.#entriesByUrl.get(request.url.href) ?? []).filter(
      ({ variant, headers }) => variant === variantOf(request, headers),
    );
  }

  #add(request: OutgoingRequest, reply: Omit<Entry, 'url' | 'variant'>): void {
    const url = request.url.href;
    for (const older of this.#find(request)) this.#remove(older);
    const entry = { ...reply, url, variant: variantOf(request, reply.headers), headers: new Headers(reply.headers) };
    entry.headers.delete('set-cookie');
    this.#entries.add(entry);
    this.#entriesByUrl.set(url, [entry, ...(this.#entriesByUrl.get(url) ?? [])]);
    this.#bytes += entry.body.length;
    for (const oldest of this.#entries) {
      if (this.size <= this.#maxEntries && this.#bytes <= this.#maxBytes) break;
      this.#remove(oldest);
    }
  }

  #remove(entry: Entry): void {
    if (!this.#entries.delete(entry)) return;
    this.#bytes -= entry.body.length;
    const others = this.#entriesByUrl.get(entry.url)?.filter((other) => other !== entry) ?? [];
    if (others.length > 0) this.#entriesByUrl.set(entry.url, others);
    else this.#entriesByUrl.delete(entry.url);
  }

  #invalidate(url: string): void {
    this.#writes.add(url);
    for (const entry of this.#entriesByUrl.get(url) ?? []) this.#remove(entry);
  }
}
