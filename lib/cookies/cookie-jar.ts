import { warnOfUnknownOptions } from '../options/spelling.js';
import { Cookie } from './cookie.js';
import { CookieError, type CookieInit, hasPrefix } from './cookie-init.js';
import { CookieStore } from './cookie-store.js';
import { decodePair, toBytes } from './header-bytes.js';
import {
  canHaveSubdomains,
  isInDomain,
  isInPath,
  isSecure,
  type MatchOptions,
  matchOptionNames,
  type PublicSuffixCheck,
  toDestination,
  tooBroad,
} from './scope.js';
import { parseSetCookie, splitPair, splitSetCookie } from './set-cookie.js';

/** How a `CookieJar` behaves. */
export interface CookieJarOptions {
  /** The clock, in milliseconds since 1970. */
  now?: () => number;
  /** Refuses domains such as `co.uk`. Import it from `xnode-sdk/cookies/public-suffix`. */
  isPublicSuffix?: PublicSuffixCheck;
  /** 3,000 by default. Past it, an expired cookie goes, or else the one unused longest. Secure cookies go last. */
  maxCookies?: number;
  /** The same for one domain. 180 by default. */
  maxCookiesPerDomain?: number;
  /** Told why each ignored cookie was ignored. */
  onIgnored?: (error: CookieError, cookie: string | Cookie) => void;
}

/** The stored form of a jar, which every later release reads. Names and values have a character for each byte. */
export interface SavedCookieJar {
  version: 1;
  cookies: CookieInit[];
}

/** A `Response`, or an `HttpResponse`. */
type Reply = Pick<Response, 'headers' | 'url'>;

/**
 * Keeps cookies and picks those for a URL, as a browser does. It never gives out an expired one.
 *
 * @example
 * ```ts
 * import { CookieJar } from 'xnode-sdk/cookies';
 *
 * const jar = new CookieJar();
 * jar.addCookie('id=1; Path=/; Secure', 'https://example.com/login');
 * jar.getCookieHeader('https://example.com/cart'); // => 'id=1'
 * ```
 */
export class CookieJar {
  readonly #store = new CookieStore();
  readonly #options: CookieJarOptions;
  readonly #now: () => number;

  constructor(options: CookieJarOptions = {}) {
    warnOfUnknownOptions('CookieJar', options, [
      'now',
      'isPublicSuffix',
      'maxCookies',
      'maxCookiesPerDomain',
      'onIgnored',
    ]);
    this.#options = options;
    this.#now = options.now ?? (() => Date.now());
  }

  /** Restores what `toJSON` gave, or its JSON text. Throws rather than restore a part. */
  static fromJSON(saved: SavedCookieJar | string, options?: CookieJarOptions): CookieJar {
    const { version, cookies }: Partial<SavedCookieJar> = Object(typeof saved === 'string' ? JSON.parse(saved) : saved);
    if (version !== 1 || !Array.isArray(cookies)) {
      throw new TypeError(
        `Expected a saved cookie jar of version 1, with a list of cookies. Its version is ${version}.`,
      );
    }
    const jar = new CookieJar(options);
    for (const init of cookies) {
      if (jar.#put(new Cookie(decodePair({ ...init }, true)))) {
        throw new RangeError('There are too many saved cookies. Raise maxCookies or maxCookiesPerDomain.');
      }
    }
    return jar;
  }

  /** Takes one Set-Cookie header from `url`, or a `Cookie`. Returns what was kept, or undefined when it is ignored. */
  addCookie(source: string | Cookie, url?: string | URL): Cookie | undefined {
    return this.#add(source, url, (fields) => decodePair(fields, false));
  }

  /** Takes the cookies of a reply, or of Set-Cookie headers joined by commas. Returns those not ignored. */
  addCookies(source: Reply | string, url: string | URL = (source as Reply).url): Cookie[] {
    const isText = typeof source === 'string';
    // Safari before 17 lacks the method, and like every browser has no such header to show.
    const headers = isText ? splitSetCookie(source) : (source.headers.getSetCookie?.() ?? []);
    return headers.flatMap((header) => this.#add(header, url, (fields) => decodePair(fields, !isText)) ?? []);
  }

  /** Takes `document.cookie`. It shows no attributes, so each becomes a session cookie for the whole host. */
  addDocumentCookies({ cookie, URL: url }: { cookie: string; URL: string } = document): Cookie[] {
    const headers = new Map<string, string>();
    for (const pair of cookie ? cookie.split(';') : []) {
      const [name] = splitPair(pair);
      // Of two with one name, the first has the longer path, and is the one that PHP reads.
      if (!headers.has(name)) headers.set(name, `${pair}; Path=/${hasPrefix(name) ? '; Secure' : ''}`);
    }
    return [...headers.values()].flatMap((header) => this.#add(header, url, (fields) => fields) ?? []);
  }

  /** The first cookie called `name` that would be sent to `url`. */
  getCookie(url: string | URL, name: string): Cookie | undefined {
    return this.getMatchingCookies(url).find((cookie) => cookie.name === name);
  }

  /** Every cookie, oldest first. */
  getAllCookies(): Cookie[] {
    const now = this.#now();
    return this.#store.all().filter((cookie) => !cookie.isExpired(now));
  }

  /** The cookies for `url`, in sending order. */
  getMatchingCookies(url: string | URL, options: MatchOptions = {}): Cookie[] {
    warnOfUnknownOptions('CookieJar', options, matchOptionNames);
    const { sessionCookies, now = this.#now() } = options;
    return this.#store.matching(toDestination(url), { sessionCookies, now });
  }

  /** The value of the Cookie header for `url`, with a character for each byte, as `Headers` takes it. It may be empty. */
  getCookieHeader(url: string | URL, options?: MatchOptions): string {
    return this.getMatchingCookies(url, options)
      .map(({ name, value, encoding }) => toBytes(`${name}=${value}`, encoding))
      .join('; ');
  }

  /** Deletes every cookie called `name` that would be sent to `url`. Returns whether there was one. */
  deleteCookie(url: string | URL, name: string): boolean {
    const doomed = this.getAllCookies().filter(
      (cookie) => cookie.name === name && cookie.match(url, { now: this.#now() }),
    );
    this.#store.delete((cookie) => doomed.includes(cookie));
    return doomed.length > 0;
  }

  /** Empties the jar. */
  deleteAllCookies(): void {
    this.#store.delete(() => true);
  }

  /** Frees the room that expired cookies take. */
  deleteExpiredCookies(): void {
    const now = this.#now();
    this.#store.delete((cookie) => cookie.isExpired(now));
  }

  /** Ends the session, as closing a browser does. */
  deleteSessionCookies(): void {
    this.#store.delete((cookie) => cookie.isSessionCookie());
  }

  /** Deletes the cookies of a domain, such as `example.com`, and of its subdomains. */
  deleteDomainCookies(domain: string): void {
    const { hostname } = new URL(domain.includes('://') ? domain : `http://${domain.replace(/^\./, '')}`);
    this.#store.delete((cookie) => isInDomain(cookie.domain, hostname));
  }

  /** Goes through `getAllCookies()`. */
  [Symbol.iterator](): IterableIterator<Cookie> {
    return this.getAllCookies().values();
  }

  /** The stored form, session cookies included. */
  toJSON(): SavedCookieJar {
    const cookies = this.getAllCookies().map(({ encoding, ...fields }) => ({
      ...fields,
      name: toBytes(fields.name, encoding),
      value: toBytes(fields.value, encoding),
    }));
    return { version: 1, cookies };
  }

  /** Adds a cookie, or reports why it is ignored. `decode` makes text of a header's name and value. */
  #add(
    source: string | Cookie,
    url: string | URL | undefined,
    decode: (fields: CookieInit) => CookieInit,
  ): Cookie | undefined {
    try {
      const cookie = this.#toCookie(source, url, decode);
      if (this.#put(cookie, url) !== cookie) return cookie;
      throw new CookieError('secure', 'The jar is full, and this cookie may not push out a Secure one.');
    } catch (error) {
      if (!(error instanceof CookieError)) throw error;
      this.#options.onIgnored?.(error, source);
      return undefined;
    }
  }

  #toCookie(
    source: string | Cookie,
    url: string | URL | undefined,
    decode: (fields: CookieInit) => CookieInit,
  ): Cookie {
    if (source instanceof Cookie && source.domain) return source;
    if (!url) throw new TypeError('Pass the URL that the cookie came from.');
    const options = { now: this.#now(), isPublicSuffix: this.#options.isPublicSuffix };
    const parse = (header: string): CookieInit => parseSetCookie(header, new URL(url), options);
    if (!(source instanceof Cookie)) return new Cookie(decode(parse(source)));
    return new Cookie({ ...parse(source.toSetCookieHeader()), encoding: source.encoding });
  }

  /** Stores `cookie`, and gives the one that had to go, if any. Throws when this jar may not take it from `from`. */
  #put(cookie: Cookie, from?: string | URL): Cookie | undefined {
    const { isPublicSuffix, maxCookiesPerDomain = 180, maxCookies = 3000 } = this.#options;
    const { name, domain, path } = cookie;
    const url = from && new URL(from);
    if (!domain || (url && !isInDomain(url.hostname, domain))) {
      throw new CookieError('domain', 'A cookie in a jar needs a domain, and its URL must be in that domain.');
    }
    if (!cookie.hostOnly && !canHaveSubdomains(domain, isPublicSuffix)) throw tooBroad(domain);
    const isShadowed = (other: Cookie): boolean =>
      other.secure &&
      other.name === name &&
      !other.isExpired(this.#now()) &&
      isInPath(path, other.path) &&
      (isInDomain(domain, other.domain) || isInDomain(other.domain, domain));
    if (url && !isSecure(url) && (cookie.secure || this.#store.all().some(isShadowed))) {
      throw new CookieError('secure', 'Only https can set or replace a Secure cookie.');
    }
    return this.#store.put(cookie, this.#now(), maxCookiesPerDomain, maxCookies);
  }
}
