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
  return isUsable
    ? (adapter as Required<Pick<CompressionAdapter, Method>>)
    : invalidOption(rule, 'adapter', `an adapter that can ${method}, such as zip()`);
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

/** Options for the `zip` and `tar` adapters. */
export interface ArchiveOptions {
  /** The name of the file in the archive: the one to write, or the one to read when there are several. */
  target?: string;
}

/** The file that `target` names or, with no target, the archive's only file. */
export function chooseEntry<Entry extends { name: string }>(entries: Entry[], target: string): Entry {
  const [entry, another] = target ? entries.filter(({ name }) => name === target) : entries;
  if (entry && !another) return entry;
  const problem = `The archive holds ${entry ? 'more than one' : 'no'} file${target && ` named "${target}"`}.`;
  const names = entries.slice(0, 10).map(({ name }) => JSON.stringify(name.slice(0, 200)));
  const advice = entries.length ? ` Set the adapter's target to the one to read, such as ${names.join(', ')}.` : '';
  throw new FilterError('unsupported', problem + advice);
}
