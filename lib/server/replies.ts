import { encodeJson, encodeValue } from '../protocol/encode-value.js';
import type { XException, XIssue } from '../protocol/exception.js';
import { formatException, protocolVersion } from '../protocol/headers.js';
import { statusTexts } from '../protocol/statuses.js';
import type { XType } from '../protocol/types.js';
import type { Refusal } from './refusal.js';

const plainText = 'text/plain; charset=utf-8';
const json = 'application/json; charset=utf-8';

/** As many issues as fit in about 100 kB, so that a refusal is never a multiple of its request. */
function leadingIssues(issues: readonly XIssue[]): XIssue[] {
  const kept: XIssue[] = [];
  let room = 100_000;
  for (const { name, path, code, message } of issues) {
    room -= 2 * name.length + message.length + 60;
    if (room < 0) break;
    kept.push({ name, path, code, message });
  }
  return kept;
}

/** Writes the replies to one request, in its dialect and with its CORS headers. */
export class Replies {
  readonly #prefix: '' | 'X-';
  readonly #headers: Record<string, string>;

  constructor(prefix: '' | 'X-', headers: Record<string, string>) {
    this.#prefix = prefix;
    this.#headers = headers;
  }

  /** Throws a `TypeError` when the value is not of the type. */
  value(type: XType, value: unknown): Response {
    const text = encodeValue(type, value);
    if (!this.#prefix)
      return this.#reply(text, 200, 'OK', {
        'Content-Type': type === 5 || type === 6 ? json : plainText,
        Return: String(type),
      });
    // The 2011 dialect sends JSON and no type.
    const body = type <= 1 ? encodeJson(value ?? null) : type === 4 || type >= 7 ? encodeJson(text) : text;
    return this.#reply(body, 200, 'OK', { 'Content-Type': json });
  }

  exception({ message, code, issues: all }: XException): Response {
    const issues = leadingIssues(all);
    return this.#reply(issues.length > 0 ? JSON.stringify({ issues }) : '550 Exception', 550, 'Exception', {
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
    return new Response(body, { status, statusText, headers: { ...this.#headers, ...always, ...headers } });
  }
}
