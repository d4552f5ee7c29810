import { warnOfUnknownOptions } from '../options/spelling.js';
import { decodeJson } from '../protocol/decode-value.js';
import { refuse, responseNotComplete, XException } from '../protocol/exception.js';
import { fromHeaderText } from '../protocol/headers.js';
import type { XType, XValue } from '../protocol/types.js';
import { call, requireAtLeast } from './call.js';
import { callOptionNames, type XOptions } from './options.js';
import type { Reply } from './read-reply.js';
import type { XRequest } from './request.js';

/** How one request ended. */
type Outcome = Reply | XException;

/** Tells our own call of the constructor from `new XResponse(request)`, which is how PHP's XNode sends a request. */
const fromKey = {};

/**
 * The results of one request or a list of them. Each method takes a request's index, which is 0 by default.
 *
 * @example
 * ```ts
 * import { XRequest, XResponse } from 'xnode-sdk';
 * import { XNode } from 'xnode-sdk/server';
 *
 * const request = new XRequest({ host: 'https://example.com/xnode', service: 'Test', action: 'status' });
 * // Leave out `fetch` to call the real host.
 * const response = await XResponse.from(request, { fetch: new XNode().process });
 * response.getReturn(); // => true
 * ```
 */
export class XResponse {
  readonly #outcomes: readonly Outcome[];

  private constructor(outcomes: readonly Outcome[], key: typeof fromKey) {
    if (key !== fromKey) throw new TypeError('Use XResponse.from, not new.');
    this.#outcomes = outcomes;
  }

  /** Sends the requests, `concurrency` at a time. One that fails doesn't reject this: see `getError`. */
  static async from(requests: XRequest | readonly XRequest[], options: XOptions = {}): Promise<XResponse> {
    warnOfUnknownOptions('XResponse.from', options, [...callOptionNames, 'concurrency', 'onProgress']);
    const { concurrency = 6, onProgress } = options;
    requireAtLeast(1, { concurrency });
    const list = [requests].flat().map((request) => {
      if (!request?.toInit) throw new TypeError('Each request must be an XRequest.');
      return request.toInit();
    });
    const outcomes: Outcome[] = [];
    // The workers share one iterator, so each takes the next request that none has taken.
    const queue = list.entries();
    let finished = 0;
    const work = async (): Promise<void> => {
      for (const [index, request] of queue) {
        outcomes[index] = await call(request, options).catch((error: unknown) => {
          if (error instanceof XException) return error;
          throw error;
        });
        onProgress?.(++finished, list.length);
      }
    };
    await Promise.all(list.slice(0, concurrency).map(work));
    return new XResponse(outcomes, fromKey);
  }

  /** How many requests there were. */
  get length(): number {
    return this.#outcomes.length;
  }

  /** Whether the request got a 2xx reply that could be read. With no index, whether all did. */
  isComplete(index?: number): boolean {
    return index === undefined ? !this.#outcomes.some((_, each) => this.getError(each)) : !this.getError(index);
  }

  /** The value that came back. Throws what `getError` returns. `Value` is your word for its type, and isn't checked. */
  getReturn<Value = XValue>(index?: number): Value {
    const outcome = this.#at(index);
    if (outcome instanceof XException) throw outcome;
    return outcome.value as Value;
  }

  getError(index?: number): XException | undefined {
    const outcome = this.#at(index);
    if (outcome instanceof XException) return outcome;
  }

  /** The value's type. Undefined after a failure, and in the 2011 dialect, which gives none. */
  getReturnType(index?: number): XType | undefined {
    return (this.#at(index) as Partial<Reply>).type;
  }

  /** Undefined when no reply came. */
  getStatusCode(index?: number): number | undefined {
    return this.#at(index).status;
  }

  getHeader(name: string, index?: number): string | undefined {
    return this.#at(index).headers?.get(name) ?? undefined;
  }

  /** The body as text. Undefined when no whole body came. */
  getBody(index?: number): string | undefined {
    return this.#at(index).body;
  }

  /** The notices in the `X-Messages` header, as parsed from its JSON. `[]` when there is no such header. */
  getMessages(index?: number): unknown {
    const messages = decodeJson(fromHeaderText(this.getHeader('x-messages', index) || '[]'));
    if (messages !== undefined) return messages;
    throw new XException('The X-Messages header is not valid JSON.', responseNotComplete, { kind: 'reply' });
  }

  #at(index = 0): Outcome {
    return this.#outcomes[index] ?? refuse(`There is no request at index ${index}.`, responseNotComplete);
  }
}
