import { warnOfUnknownOptions } from '../options/spelling.js';
import { changeParts, type UriChanges } from './change-parts.js';
import { findInvalidPart, type PartOptions } from './check-part.js';
import type { HostOptions } from './host-kind.js';
import { percentDecode } from './percent-encoding.js';
import { normalizeParts, relativeParts, resolveParts } from './resolve.js';
import { findScheme, type Scheme, type Schemes } from './schemes.js';
import { joinUri, splitUri, type UriParts } from './uri-parts.js';

/** The rules that a `Uri` is checked by. Every `Uri` derived from it keeps them. */
export interface UriOptions extends PartOptions, HostOptions {
  /** Schemes to add to http, https, file and mailto, or to replace them. */
  schemes?: Schemes;
}

const optionNames = ['allowUnwise', 'hostKinds', 'schemes'];

/** A `Uri`, a `URL` or text. */
export type UriInput = Uri | URL | string;

/**
 * An immutable RFC 3986 URI or relative reference. Its parts are as written, and undefined when absent.
 *
 * @example
 * ```ts
 * import { Uri } from 'xnode-sdk/uri';
 *
 * String(Uri.parse('../b?x=1').resolve('http://example.com/a/c/')); // => 'http://example.com/a/b?x=1'
 * ```
 */
export class Uri {
  declare readonly scheme: string | undefined;
  declare readonly userInfo: string | undefined;
  /** With its brackets, when it is an IPv6 or IPvFuture address. */
  declare readonly host: string | undefined;
  /** NaN when it isn't made of digits. */
  declare readonly port: number | undefined;
  declare readonly path: string;
  declare readonly query: string | undefined;
  declare readonly fragment: string | undefined;
  readonly #parts: UriParts;
  readonly #options: UriOptions | undefined;

  private constructor(parts: UriParts, options?: UriOptions) {
    if (typeof parts !== 'object') throw new TypeError('Make a Uri with Uri.parse(text).');
    this.#parts = parts;
    this.#options = options;
    const { scheme, userInfo, host, port, path, query, fragment } = parts;
    this.scheme = scheme;
    this.userInfo = userInfo;
    this.host = host;
    this.port = port ? (/\D/.test(port) ? Number.NaN : +port) : undefined;
    this.path = path;
    this.query = query;
    this.fragment = fragment;
    Object.freeze(this);
  }

  /** Takes any text apart, and changes none of it. To check it, call `isValid`. */
  static parse(input: UriInput, options?: UriOptions): Uri {
    warnOfUnknownOptions('Uri', options, optionNames);
    if (input instanceof Uri) return new Uri(input.#parts, options ?? input.#options);
    if (isUriInput(input)) return new Uri(splitUri(`${input}`), options);
    throw new TypeError(`A URI must be a string, a URL or a Uri, not ${input === null ? null : typeof input}.`);
  }

  /** Whether `input` is a whole, valid URI, with a scheme. It never throws. For a relative reference, ask `isValid`. */
  static check(input: unknown, options?: UriOptions): boolean {
    const uri = Uri.parse(isUriInput(input) ? input : '', options);
    return uri.isAbsolute() && uri.isValid();
  }

  /** The same as `Uri.parse(relative).resolve(base)`. */
  static merge(base: UriInput, relative: UriInput): Uri {
    return Uri.parse(relative).resolve(base);
  }

  /** The user info up to its first colon, decoded. */
  get user(): string | undefined {
    return this.userInfo && percentDecode(this.userInfo.replace(/:.*/s, ''));
  }

  /** The user info after its first colon, decoded. */
  get password(): string | undefined {
    const password = this.userInfo?.match(/:(.*)/s)?.[1];
    return password && percentDecode(password);
  }

  /** The port, or else the scheme's default. */
  get effectivePort(): number | undefined {
    return this.port ?? this.#scheme()?.defaultPort;
  }

  /** The decoded address of a mailto URI. Several are separated by commas. */
  get address(): string | undefined {
    return this.scheme?.toLowerCase() === 'mailto' ? percentDecode(this.path) : undefined;
  }

  /** A copy with other parts, percent-encoded where needed. Throws a `TypeError` for a bad scheme, host or port. */
  with(changes: UriChanges): Uri {
    return new Uri(changeParts(this.#parts, changes), this.#options);
  }

  /** Why this isn't valid, as a sentence. Undefined when it is. */
  findProblem(options?: UriOptions): string | undefined {
    warnOfUnknownOptions('Uri', options, optionNames);
    const rules = { ...this.#options, ...options };
    const part = findInvalidPart(this.#parts, rules);
    if (part === 'scheme' || part === 'host' || part === 'port') {
      return `The ${part} "${this.#parts[part]}" isn't allowed.`;
    }
    if (part) return `The ${part === 'userInfo' ? 'user info' : part} has a character that must be percent-encoded.`;
    return `${this}` ? findScheme(this.scheme, rules.schemes)?.findProblem?.({ ...this.#parts }) : 'The URI is empty.';
  }

  /** Whether this follows RFC 3986 and its scheme's rules. A relative reference can be valid. */
  isValid(options?: UriOptions): boolean {
    return !this.findProblem(options);
  }

  /** Whether this is valid and has neither a scheme nor a host. */
  isValidRelative(options?: UriOptions): boolean {
    return !this.scheme && this.host === undefined && this.isValid(options);
  }

  /** Whether this has a scheme. */
  isAbsolute(): boolean {
    return !!this.scheme;
  }

  /** The normal form: lower-case scheme and host, uniform escapes, no dot segments and no default port. */
  normalize(): Uri {
    return new Uri(normalizeParts(this.#parts, this.#scheme()?.defaultPort), this.#options);
  }

  /** Where this reference leads from `base`, which needs a scheme. */
  resolve(base: UriInput): Uri {
    const from = Uri.parse(base, this.#options);
    return new Uri(resolveParts(this.#parts, from.#parts), from.#options);
  }

  /** A reference that leads here from `base`. On another scheme or authority, that is this URI unchanged. */
  makeRelative(base: UriInput): Uri {
    return new Uri(relativeParts(this.#parts, Uri.parse(base).#parts), this.#options);
  }

  /** Whether both have the same normal form. */
  equals(other: UriInput): boolean {
    return `${this.normalize()}` === `${Uri.parse(other, this.#options).normalize()}`;
  }

  /** The text, exactly as it was parsed. */
  toString(): string {
    return joinUri(this.#parts);
  }

  /** The text, for `JSON.stringify`. */
  toJSON(): string {
    return `${this}`;
  }

  #scheme(): Scheme | undefined {
    return findScheme(this.scheme, this.#options?.schemes);
  }
}

function isUriInput(value: unknown): value is UriInput {
  return typeof value === 'string' || value instanceof URL || value instanceof Uri;
}
