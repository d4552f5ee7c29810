import { invalidOption } from '../../options/checks.js';
import type { Bytes } from '../bytes.js';
import { FilterError } from '../filter-error.js';

/** One compression format. Write your own to add another; a format that is only read leaves `compress` out. */
export interface CompressionAdapter {
  compress?(data: Bytes): Uint8Array | Promise<Uint8Array>;
  /** Should throw as soon as its output passes `maxBytes`. A longer result is refused in any case. */
  decompress(data: Bytes, maxBytes: number): Uint8Array | Promise<Uint8Array>;
}

/** Checks that an `adapter` option has the method that the filter needs. */
export function adapterOption<Method extends keyof CompressionAdapter>(
  rule: string,
  adapter: unknown,
  method: Method,
): Required<Pick<CompressionAdapter, Method>> {
  const isUsable = typeof (adapter as CompressionAdapter)[method] === 'function';
  return isUsable ? (adapter as never) : invalidOption(rule, 'adapter', `an adapter that can ${method}, such as zip()`);
}

/** The error for output past the limit. */
export function tooLarge(maxBytes: number): FilterError {
  return new FilterError(
    'tooLarge',
    `The data unpacks to more than ${maxBytes} bytes. If you trust it, raise maxBytes.`,
  );
}

/** The error for data that isn't a whole, sound piece of `format`. */
export function corrupt(format: string, cause?: unknown): FilterError {
  return new FilterError('corrupt', `The data is damaged, cut short or not in the ${format} format.`, { cause });
}
