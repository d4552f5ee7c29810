import { checkNumbers } from '../errors/refuse.js';
import { discard } from '../message/discard.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import { conditional, record, refresh, replay } from './cache-messages.js';
import { bypassesCache, isFresh, isStorable, variantOf } from './cache-rules.js';

/** The bounds of a cache. Past either, the replies that went unused longest are dropped. */
export interface HttpCacheOptions {
  /** 500 by default. */
  maxEntries?: number;
  /** For all bodies together. 16 MiB by default. */
  maxBytes?: number;
}

interface Entry {
  url: string;
  variant: string;
  headers: Headers;
  body: Uint8Array<ArrayBuffer>;
  receivedAt: number;
}

/** A private cache in memory, for a client's `cache` option. Clients with different credentials can share one. */
export class HttpCache {
  readonly #maxEntries: number;
  readonly #maxBytes: number;
  /** In order of use, the latest last. */
  readonly #entries = new Set<Entry>();
  readonly #entriesByUrl = new Map<string, Entry[]>();
  #bytes = 0;
  /** Counts invalidations, so that a reply that was under way during one isn't kept. */
  #generation = 0;

  constructor({ maxEntries = 500, maxBytes = 16 * 2 ** 20 }: HttpCacheOptions = {}) {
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
    this.#invalidate(this.#entries);
  }

  /** Answers a request, by way of `send` where it must. For `HttpClient` alone. @internal */
  async exchange(request: OutgoingRequest, send: (request: OutgoingRequest) => Promise<Response>): Promise<Response> {
    const url = request.url.href;
    if (!['GET', 'HEAD', 'OPTIONS'].includes(request.method)) {
      // Even a write whose reply was lost may have changed the resource.
      return send(request).finally(() => this.#invalidate(this.#entriesByUrl.get(url) ?? []));
    }
    if (bypassesCache(request)) return send(request);

    const [entry] = this.#find(url, request.headers);
    if (entry && isFresh(request.headers, entry.headers, entry.receivedAt)) {
      this.#entries.delete(entry);
      this.#entries.add(entry);
      return replay(entry);
    }

    const generation = this.#generation;
    const response = await send(entry ? conditional(request, entry.headers) : request);
    const receivedAt = Date.now();
    const keep = (headers: Headers, body: Entry['body']): void => {
      if (generation === this.#generation) this.#add(url, request.headers, { headers, body, receivedAt });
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

  #find(url: string, request: Headers): Entry[] {
    return (this.#entriesByUrl.get(url) ?? []).filter(
      ({ variant, headers }) => variant === variantOf(request, headers),
    );
  }

  #add(url: string, request: Headers, reply: Omit<Entry, 'url' | 'variant'>): void {
    for (const older of this.#find(url, request)) this.#remove(older);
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

  #invalidate(entries: Iterable<Entry>): void {
    this.#generation++;
    for (const entry of entries) this.#remove(entry);
  }
}
