import { encodeJson, toAsciiJson } from '../protocol/encode-value.js';
import { statusTexts, type XException, type XIssue } from '../protocol/exception.js';
import { formatException, protocolVersion } from '../protocol/headers.js';
import type { XType } from '../protocol/types.js';
import type { Refusal } from './read-call.js';

const plainText = 'text/plain; charset=utf-8';
const json = 'application/json; charset=utf-8';

/** The headers that make a reply readable and keep it private, which only the node sets. */
const reservedHeader =
  /^((x-)?(return|exception)|content-(type|length|encoding)|transfer-encoding|cache-control|x-content-type-options|access-control-.*)$/;

/** A value's text as the JSON that the 2011 dialect sends. */
function asJson(type: XType, text: string): string {
  if (type === 0) return 'null';
  if (type === 1) return String(text === '1');
  return type === 4 || type >= 7 ? encodeJson(text) : text;
}

/** As many issues as fit in about 100 kB, so that a refusal is never a multiple of its request. */
function leadingIssues(issues: readonly XIssue[]): XIssue[] {
  const kept: XIssue[] = [];
  let room = 100_000;
  for (const { name, path, code, message } of issues) {
    room -= 2 * toAsciiJson(name).length + toAsciiJson(message).length + 60;
    if (room < 0) break;
    kept.push({ name, path, code, message });
  }
  return kept;
}

/** Writes the replies to one request, in its dialect and with its CORS headers. */
export class Replies {
  readonly #prefix: '' | 'X-';
  readonly #headers: Record<string, string>;

  /** The headers that the application adds. */
  readonly added = new Headers();

  constructor(prefix: '' | 'X-', headers: Record<string, string>) {
    this.#prefix = prefix;
    this.#headers = headers;
  }

  /** @param text The value as `encodeValue` writes it. */
  value(type: XType, text: string): Response {
    // The 2011 dialect sends JSON and no type.
    if (this.#prefix) return this.#withAdded(this.#reply(asJson(type, text), 200, 'OK', { 'Content-Type': json }));
    const isJson = type === 5 || type === 6;
    // xhttp-js takes any body but an empty one for true.
    const body = type === 1 && text === '0' ? '' : text;
    const headers = { 'Content-Type': isJson ? json : plainText, Return: String(type) };
    return this.#withAdded(this.#reply(body, 200, 'OK', headers));
  }

  list(items: readonly unknown[]): Response {
    return this.value(5, encodeJson(items));
  }

  /** xhttp-js needs one action's tuple bare, whereas nodes of the 2011 dialect put it in a list. */
  actionSchema(tuple: readonly unknown[]): Response {
    return this.list(this.#prefix ? [tuple] : tuple);
  }

  /** An exception that the application meant to throw. */
  exception(exception: XException): Response {
    return this.#withAdded(this.failure(exception));
  }

  /** An exception without the application's headers: a login that failed halfway must not set its cookie. */
  failure({ message, code, issues: all }: XException, explanation = 'Exception'): Response {
    const issues = leadingIssues(all);
    return this.#reply(issues.length > 0 ? JSON.stringify({ issues }) : `550 ${explanation}`, 550, 'Exception', {
      'Content-Type': issues.length > 0 ? json : plainText,
      [`${this.#prefix}Exception`]: formatException(message, code, this.#prefix !== ''),
    });
  }

  refusal({ status, message }: Refusal): Response {
    return this.#reply(`${status} ${message}`, status, statusTexts[status], {
      'Content-Type': plainText,
      ...(status === 405 && { Allow: 'GET, POST, OPTIONS' }),
      ...(status === 551 && { [`${this.#prefix}Version`]: protocolVersion }),
    });
  }

  preflight(): Response {
    return new Response(null, { status: 204, headers: this.#headers });
  }

  /** A reply that the application made, so that a page of another origin can read it. */
  adopt(response: Response): Response {
    const copy = new Response(response.body, response);
    for (const [name, value] of Object.entries(this.#headers)) copy.headers.append(name, value);
    return copy;
  }

  #reply(body: string, status: number, statusText: string | undefined, headers: Record<string, string>): Response {
    // Every call shares one URL, so no cache may keep a reply.
    const always = { 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' };
    // xhttp-js reads a body as bytes, and would garble any other character in JSON.
    const text = headers['Content-Type'] === json ? toAsciiJson(body) : body;
    return new Response(text, { status, statusText, headers: { ...this.#headers, ...always, ...headers } });
  }

  #withAdded(response: Response): Response {
    const { headers } = response;
    const isCrossOrigin = headers.has('Access-Control-Expose-Headers');
    for (const [name, value] of this.added) {
      if (reservedHeader.test(name)) continue;
      headers.append(name, value);
      if (isCrossOrigin && name !== 'set-cookie') headers.append('Access-Control-Expose-Headers', name);
    }
    return response;
  }
}
