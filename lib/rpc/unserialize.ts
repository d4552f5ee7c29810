import { HttpError } from '../http/errors/http-error.js';
import { defaultMaxBytes } from '../http/message/limits.js';
import { SerializedScanner } from './serialized-scanner.js';
import { checkMaxDepth, type RpcValue, readInteger } from './values.js';

/** Limits for `unserialize`. */
export interface UnserializeOptions {
  /** How deep arrays and objects may nest, up to 1,000. 128 by default. */
  maxDepth?: number;
  /** The most bytes of data, with each reference counted as a copy of what it refers to. 64 MiB by default. */
  maxBytes?: number;
}

/** A value that a later reference may name. */
interface Slot {
  value: RpcValue;
  /** Its size in bytes, with references expanded. */
  size: number;
  /** How many levels of arrays it has. */
  height: number;
}

const integerPattern = /^[+-]?\d{1,19}$/;
const doublePattern = /^(?:NAN|-?INF|[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)$/;

/**
 * Reads what PHP's `serialize` wrote, as plain data only: an object becomes its properties, and no class is looked up.
 * Throws an `HttpError` that names the byte at fault.
 */
export function unserialize(data: string | Uint8Array, options: UnserializeOptions = {}): RpcValue {
  const { maxBytes = defaultMaxBytes } = options;
  const maxDepth = checkMaxDepth(options.maxDepth);
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  if (!ArrayBuffer.isView(bytes)) throw new HttpError('request', 'unserialize takes a string or a Uint8Array.');
  const scanner: SerializedScanner = new SerializedScanner(bytes);
  // A slot is empty while its value is still being read.
  const slots: (Slot | undefined)[] = [];
  let referencedBytes = 0;

  function checkSize(): void {
    if (bytes.length + referencedBytes <= maxBytes) return;
    throw new HttpError('too-large', `The PHP-serialized data is over the limit of ${maxBytes} bytes.`);
  }

  function checkDepth(depth: number): void {
    if (depth > maxDepth) scanner.fail(`it is nested more than ${maxDepth} deep. Raise maxDepth if that is expected`);
  }

  function readSlot(depth: number): Slot {
    const start = scanner.offset + referencedBytes;
    const type = scanner.character();
    if (type === 'R' || type === 'r') {
      const slot = slots[Number(scanner.token(/^\d+$/, 'a reference')) - 1];
      if (!slot) scanner.fail('a reference leads to nothing, or to a value that contains it');
      referencedBytes += slot.size;
      checkSize();
      checkDepth(depth + slot.height);
      // PHP numbers a repeated object, but not a repeated `&` reference.
      if (type === 'r') slots.push(slot);
      return slot;
    }
    const index = slots.push(undefined) - 1;
    const [value, height] = type === 'a' || type === 'O' ? readEntries(type === 'O', depth + 1) : [readScalar(type), 0];
    slots[index] = { value, height, size: scanner.offset + referencedBytes - start };
    return slots[index];
  }

  function readEntries(isObject: boolean, depth: number): [value: RpcValue, height: number] {
    checkDepth(depth);
    if (isObject) scanner.string();
    const count = scanner.count();
    const entries: [string, RpcValue][] = [];
    let height = 0;
    scanner.expect('{');
    while (entries.length < count) {
      const key = readKey();
      const slot = readSlot(depth);
      height = Math.max(height, slot.height);
      // The name of a protected or private property follows "\0*\0" or "\0Class\0".
      entries.push([isObject ? key.replace(/^\0.*\0/s, '') : key, slot.value]);
    }
    scanner.expect('}', `an array has more than its ${count} entries`);
    const isList = !isObject && entries.every(([key], index) => key === String(index));
    // `fromEntries` defines properties rather than assigning them, so `__proto__` is a key like any other.
    const value = isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
    if (!isList && Object.keys(value).length < count) scanner.fail('a key appears twice');
    return [value, height + 1];
  }

  function readKey(): string {
    const type = scanner.character();
    if (type === '}') scanner.fail('an array has fewer entries than it declares');
    if (type !== 'i' && type !== 's') scanner.fail('a key must be an integer or a string');
    const key = readScalar(type);
    return typeof key === 'object' ? scanner.fail('a key is not UTF-8') : String(key);
  }

  function readScalar(type: string): RpcValue {
    switch (type) {
      case 'N':
        scanner.expect(';');
        return null;
      case 'b':
        return scanner.token(/^[01]$/, '0 or 1') === '1';
      case 'i':
        return readInteger(scanner.token(integerPattern, 'an integer'));
      case 'd':
        return Number(scanner.token(doublePattern, 'a number').replace('INF', 'Infinity'));
      case 's':
      case 'E': {
        const value = scanner.string();
        scanner.expect(';');
        return value;
      }
      case 'C':
        return scanner.fail('an object in its own Serializable format is not plain data');
      default:
        return scanner.fail('expected a type, such as a, s or i. A PHP warning in the output can cause this');
    }
  }

  checkSize();
  const { value } = readSlot(0);
  scanner.finish();
  return value;
}
