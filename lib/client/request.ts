import { refuse } from '../protocol/exception.js';
import type { XMode } from '../protocol/types.js';
import { type HeadersOption, headerPairs } from '../transport/headers.js';
import type { XArgument } from './arguments.js';

/** The parts of a request. */
export interface XRequestInit {
  /** The node's URL. In a browser or a worker it may be relative. */
  host?: string | URL;
  /** A name, or a name and a range of versions: `example;1.*`. */
  service?: string;
  action?: string;
  arguments?: readonly XArgument[];
  /** `POST` by default. */
  method?: 'GET' | 'POST';
  /** `perform` by default. */
  mode?: XMode;
  /** The `Encoding` header, `x-user-defined` by default. Values are UTF-8 whatever it says. */
  encoding?: string;
  headers?: HeadersOption;
}

/** A request with every part filled in. */
export type RequestParts = Readonly<
  Required<Omit<XRequestInit, 'host' | 'headers'>> & { host: string; headers: Readonly<Record<string, string>> }
>;

function listOf(list: Iterable<XArgument>): XArgument[] {
  const items = list[Symbol.iterator] ? [...list] : undefined;
  if (items?.every((item) => item && typeof item === 'object')) return items;
  throw new TypeError('The arguments must be an array of values such as XInteger.');
}

export const completeRequest = (init: XRequestInit): RequestParts => ({
  host: String(init.host ?? ''),
  service: init.service ?? '',
  action: init.action ?? '',
  arguments: listOf(init.arguments ?? []),
  method: init.method ?? 'POST',
  mode: init.mode ?? 'perform',
  encoding: init.encoding ?? 'x-user-defined',
  headers: Object.fromEntries(headerPairs(init.headers, refuse)) as Record<string, string>,
});

/** The first part that a request needs and lacks. */
export function missingPart(parts: RequestParts): string | undefined {
  if (!parts.host) return 'host';
  if (!parts.service) return 'service';
  if (!parts.action && parts.mode === 'perform') return 'action';
}

/**
 * One call to a node. `XResponse.from` sends it, and reports any mistake in it.
 *
 * @example
 * ```ts
 * import { XInteger, XRequest } from 'xnode-sdk';
 *
 * const request = new XRequest({ host: 'https://example.com/xnode', service: 'example;1.*', action: 'foo' });
 * request.addArgument(new XInteger('value', 33)).isReady(); // => true
 * ```
 */
export class XRequest {
  #parts: RequestParts;

  constructor(init: XRequestInit = {}) {
    this.#parts = completeRequest(init);
  }

  /** The node's URL. In a browser or a worker it may be relative. */
  setHost(host: string | URL): this {
    return this.#change({ host });
  }

  getHost(): string {
    return this.#parts.host;
  }

  /** A name, or a name and a range of versions: `example;1.*`. */
  setService(service: string): this {
    return this.#change({ service });
  }

  getService(): string {
    return this.#parts.service;
  }

  setAction(action: string): this {
    return this.#change({ action });
  }

  getAction(): string {
    return this.#parts.action;
  }

  setArguments(list: readonly XArgument[]): this {
    return this.#change({ arguments: list });
  }

  addArgument(argument: XArgument): this {
    return this.#change({ arguments: [...this.#parts.arguments, argument] });
  }

  getArguments(): readonly XArgument[] {
    return this.#parts.arguments;
  }

  setMethod(method: 'GET' | 'POST'): this {
    return this.#change({ method });
  }

  getMethod(): 'GET' | 'POST' {
    return this.#parts.method;
  }

  setMode(mode: XMode): this {
    return this.#change({ mode });
  }

  getMode(): XMode {
    return this.#parts.mode;
  }

  /** Sets the `Encoding` header. Values are UTF-8 whatever it says. */
  setEncoding(encoding: string): this {
    return this.#change({ encoding });
  }

  getEncoding(): string {
    return this.#parts.encoding;
  }

  /** Adds a header, in place of any earlier one of that name. */
  addHeader(name: string, value: string): this {
    return this.#change({ headers: { ...this.#parts.headers, [name]: value } });
  }

  getHeaders(): Readonly<Record<string, string>> {
    return this.#parts.headers;
  }

  /** Whether it has a host, a service and, to perform, an action. */
  isReady(): boolean {
    return !missingPart(this.#parts);
  }

  /** The parts as they stand now. Later changes to the request don't reach them. */
  toInit(): RequestParts {
    return this.#parts;
  }

  #change(change: XRequestInit): this {
    this.#parts = completeRequest({ ...this.#parts, ...change });
    return this;
  }
}
