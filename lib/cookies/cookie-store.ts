import type { Cookie } from './cookie.js';
import { toBytes } from './header-bytes.js';
import { type Destination, findMismatchReason, type MatchOptions } from './scope.js';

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
   * Returns the cookie that was evicted to make room, which may be this one.
   */
  put(cookie: Cookie, now: number, maxPerDomain: number, maxInAll: number): Cookie | undefined {
    const { domain } = cookie;
    const old = this.#domains.get(domain)?.find((entry) => hasSamePlace(entry.cookie, cookie));
    const used = ++this.#ticks;
    if (old && !old.cookie.isExpired(now) && !cookie.isExpired(now)) {
      Object.assign(old, { cookie, used });
      return undefined;
    }
    if (old) this.#remove(old);
    if (cookie.isExpired(now)) return undefined;

    const entry = { cookie, created: used, used };
    const siblings = this.#domains.get(domain) ?? [];
    siblings.push(entry);
    this.#domains.set(domain, siblings);
    this.#entries.add(entry);
    const crowded = siblings.length > maxPerDomain ? siblings : this.#entries.size > maxInAll && [...this.#entries];
    return crowded ? this.#evict(crowded, now) : undefined;
  }

  /** Removes the cookies that pass `test`. */
  delete(test: (cookie: Cookie) => boolean): void {
    for (const entry of this.#entries) if (test(entry.cookie)) this.#remove(entry);
  }

  /** In RFC 6265bis's order, so that an http page can't push out the Secure cookies that it may not replace. */
  #evict(entries: Entry[], now: number): Cookie {
    const plain = entries.filter(({ cookie }) => !cookie.secure);
    const evicted =
      entries.find(({ cookie }) => cookie.isExpired(now)) ??
      (plain.length > 0 ? plain : entries).reduce((stalest, entry) => (entry.used < stalest.used ? entry : stalest));
    this.#remove(evicted);
    return evicted.cookie;
  }

  #remove(entry: Entry): void {
    const { domain } = entry.cookie;
    const siblings = this.#domains.get(domain) as Entry[];
    siblings.splice(siblings.indexOf(entry), 1);
    if (siblings.length === 0) this.#domains.delete(domain);
    this.#entries.delete(entry);
  }
}

/** A server tells names apart by their bytes, so the same letters in two encodings are two cookies. */
function hasSamePlace(first: Cookie, second: Cookie): boolean {
  if (first.name !== second.name || first.path !== second.path) return false;
  return toBytes(first.name, first.encoding) === toBytes(second.name, second.encoding);
}
