import { HttpError } from '../../http/errors/http-error.js';
import { defaultMaxBytes } from '../../http/message/body.js';
import { isPlainObject } from '../../php/types.js';

/** A number to be sent as a float even when it is whole, which JavaScript alone can't say. */
export class RpcDouble {
  /** The number. */
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/** What a server can return. Dates come from XML-RPC only. */
export type RpcValue =
  null | boolean | number | bigint | string | Date | Uint8Array | RpcValue[] | { [key: string]: RpcValue };

/** A struct or an associative array. */
export type Struct = { [key: string]: RpcValue };

const hugeIndex = 2 ** 30;

/** How deep values may nest, unless `maxDepth` says otherwise. */
export const defaultMaxDepth = 128;

/** The `maxDepth` to use. The readers recurse, so it has a ceiling that the stack can hold. */
export function checkMaxDepth(maxDepth = defaultMaxDepth): number {
  if (maxDepth >= 0 && maxDepth <= 1000) return maxDepth;
  throw new HttpError('request', 'maxDepth must be a number from 0 to 1000.');
}

/** An integer as a number, or as a bigint when a number would round it. */
export function readInteger(digits: string): number | bigint {
  const number = Number(digits);
  return Number.isSafeInteger(number) ? number || 0 : BigInt(digits);
}

/** Whether a value is a struct or an associative array. */
export function isStruct(value: RpcValue | undefined): value is Struct {
  return isPlainObject(value);
}

/** Adds a member. It is defined rather than assigned, so `__proto__` is a key like any other. */
export function setMember(struct: Struct, key: string, value: RpcValue): void {
  // V8 reserves 12 kB for an object whose only key is 1000, unless the object has once held a huge index.
  if (/^\d{1,4}$/.test(key) && !(hugeIndex in struct)) {
    struct[hugeIndex] = null;
    delete struct[hugeIndex];
  }
  Object.defineProperty(struct, key, { value, writable: true, enumerable: true, configurable: true });
}

/** An error that the server's method reported. Its `kind` is `'fault'`, and its message is the server's. */
export class RpcFault extends HttpError {
  override name = 'RpcFault';
  /** The server's code for the error, or 0 when it gave none. */
  readonly code: number | string;

  constructor(message: string, code: number | string = 0) {
    super('fault', message);
    this.code = code;
  }
}

/** A fault from the two values that a server sent, whatever their types. */
export function toFault(message: RpcValue | undefined, code: RpcValue | undefined): RpcFault {
  return new RpcFault(
    typeof message === 'string' ? message : 'The server reported an error, with no message.',
    typeof code === 'number' || typeof code === 'string' ? code : 0,
  );
}

/** The bytes that an engine needs at worst for each part of a result, besides its text. */
const costs = { item: 32, member: 96, object: 200 };

/** A few bytes on the wire can stand for a large object in memory, so a limit on a reply's size isn't enough. */
export class MemoryBudget {
  readonly #limit: number;
  #used = 0;

  /** @param maxBytes The limit on the reply's size. Raising it raises this one too. */
  constructor(maxBytes = defaultMaxBytes) {
    this.#limit = 4 * Math.max(maxBytes, defaultMaxBytes);
  }

  /** Counts an item of a list, a member of an object, or an array, object, date or binary string itself. */
  spend(part: keyof typeof costs): void {
    this.#used += costs[part];
    if (this.#used <= this.#limit) return;
    throw new HttpError(
      'too-large',
      `The values would take more than the limit of ${this.#limit} bytes of memory. Ask for fewer, or raise maxResponseBytes (maxBytes for unserialize).`,
    );
  }
}
