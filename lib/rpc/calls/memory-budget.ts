import { HttpError } from '../../http/errors/http-error.js';
import { defaultMaxBytes } from '../../http/message/limits.js';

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
