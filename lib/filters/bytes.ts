import { invalidOption } from '../options/checks.js';
import { FilterError } from './filter-error.js';

/** Bytes that every web API takes. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Whatever holds bytes. A `File` is a `Blob`. */
export type Binary = ArrayBuffer | ArrayBufferView | Blob;

/** The option of the filters that unpack something. */
export interface OutputOption<Output extends 'text' | 'bytes'> {
  /** `text`, the default, reads the result as UTF-8. `bytes` gives a `Uint8Array`. */
  output?: Output;
}

/** What a filter with an `OutputOption` gives. */
export type Unpacked<Output> = Output extends 'bytes' ? Bytes : string;

/** A copy of the bytes in a `Binary`, or a string's as UTF-8. Any other value gives `undefined`. */
export async function readBytes(value: unknown): Promise<Bytes | undefined> {
  if (typeof value === 'string') return new TextEncoder().encode(value);
  if (value instanceof Blob) return new Uint8Array(await value.arrayBuffer());
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice();
  return value instanceof ArrayBuffer ? new Uint8Array(value.slice(0)) : undefined;
}

/** Reads UTF-8 with nothing dropped or replaced, or throws a `FilterError` with `message`. */
export function decodeText(bytes: Uint8Array, message: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    throw new FilterError('notText', message, { cause });
  }
}

/** Checks an `output` option, and gives the function that applies it. */
export function outputOption(rule: string, output: unknown): (bytes: Bytes) => Bytes | string {
  if (output === 'bytes') return (bytes) => bytes;
  if ((output ?? 'text') !== 'text') invalidOption(rule, 'output', '"text" or "bytes"');
  return (bytes) => decodeText(bytes, `The result of ${rule} is not UTF-8 text. Set the option output to "bytes".`);
}
