import type { Cookie } from './cookie.js';
import { type Destination, findMismatchReason, type MatchOptions } from './mismatch.js';

interface Entry {
  cookie: Cookie;
  /** Ticks of the store's own counter, as a clock can't order what happens within a millisecond. */
  created: number;
  used: number;
}

/** Holds cookies by domain, so that a lookup costs the same however many other domains there are. */
export class CookieStore {
  /** In order of creation. */
  readonly #entries = new Set<Entry>();
  readonly #domains = new Map<string, Entry[]>();
  #ticks = 0;

  /** Every cookie, oldest first. */
  all(): Cookie[] {
    return [...this.#entries].map(({ cookie }) => cookie);
  }

  /** The cookies to send: longer paths first, then older cookies. */
  matching(destination: Destination, options: MatchOptions): Cookie[] {
    const found: Entry[] = [];
    const { host } = destination;
    let start = 0;
    do {
      for (const entry of this.#domains.get(host.slice(start)) ?? []) {
        if (findMismatchReason(entry.cookie, destination, options)) continue;
        entry.used = ++this.#ticks;
        found.push(entry);
      }
      start = host.indexOf('.', start) + 1;
    } while (start > 0);
    found.sort((a, b) => b.cookie.path.length - a.cookie.path.length || a.created - b.created);
    return found.map(({ cookie }) => cookie);
  }

  /**
   * Stores a cookie in the place of one with its name, domain and path. An expired one only removes that.
   * Returns whether another was evicted to make room.
   */
  put(cookie: Cookie, now: number, maxPerDomain: number, maxInAll: number): boolean {
    const { name, domain, path } = cookie;
    const old = this.#domains.get(domain)?.find((entry) => entry.cookie.name === name && entry.cookie.path === path);
    const used = ++this.#ticks;
    if (old && !old.cookie.isExpired(now) && !cookie.isExpired(now)) {
      Object.assign(old, { cookie, used });
      return false;
    }
    if (old) this.#remove(old);
    if (cookie.isExpired(now)) return false;

    const entry = { cookie, created: used, used };
    const siblings = this.#domains.get(domain) ?? [];
    siblings.push(entry);
    this.#domains.set(domain, siblings);
    this.#entries.add(entry);
    const crowded = siblings.length > maxPerDomain ? siblings : this.#entries.size > maxInAll && [...this.#entries];
    if (crowded) this.#evict(crowded, now);
    return !!crowded;
  }

  /** Removes the cookies that pass `test`. */
  delete(test: (cookie: Cookie) => boolean): void {
    for (const entry of this.#entries) if (test(entry.cookie)) this.#remove(entry);
  }

  #evict(entries: Entry[], now: number): void {
    const expired = entries.find(({ cookie }) => cookie.isExpired(now));
    this.#remove(expired ?? entries.reduce((stalest, entry) => (entry.used < stalest.used ? entry : stalest)));
  }

  #remove(entry: Entry): void {
    const { domain } = entry.cookie;
    const siblings = this.#domains.get(domain) as Entry[];
    siblings.splice(siblings.indexOf(entry), 1);
    if (siblings.length === 0) this.#domains.delete(domain);
    this.#entries.delete(entry);
  }
}
