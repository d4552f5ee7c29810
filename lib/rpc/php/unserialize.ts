import { HttpError } from '../../http/errors/http-error.js';
import { defaultMaxBytes } from '../../http/message/body.js';
import { warnOfUnknownOptions } from '../../options/spelling.js';
import { checkMaxDepth, MemoryBudget, type RpcValue, readInteger, type Struct, setMember } from '../calls/values.js';
import { SerializedScanner } from './serialized-scanner.js';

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
 *
 * @example
 * ```ts
 * import { unserialize } from 'xnode-sdk/rpc';
 *
 * unserialize('a:1:{s:2:"id";i:7;}'); // => { id: 7 }
 * ```
 */
export function unserialize(data: string | Uint8Array, options: UnserializeOptions = {}): RpcValue {
  warnOfUnknownOptions('unserialize', options, ['maxDepth', 'maxBytes']);
  const { maxBytes = defaultMaxBytes } = options;
  const maxDepth = checkMaxDepth(options.maxDepth);
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  if (!ArrayBuffer.isView(bytes)) throw new HttpError('request', 'unserialize takes a string or a Uint8Array.');
  const scanner: SerializedScanner = new SerializedScanner(bytes);
  const budget = new MemoryBudget(maxBytes);
  // PHP numbers the values from 1. Only those that a reference names are remembered, once they have been read.
  const slots = new Map<number, Slot>();
  let lastNumber = 0;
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
      const slot = slots.get(Number(scanner.token(/^\d+$/, 'a reference')));
      if (!slot) scanner.fail('a reference leads to nothing, or to a value that contains it');
      referencedBytes += slot.size;
      checkSize();
      checkDepth(depth + slot.height);
      // PHP numbers a repeated object, but not a repeated `&` reference.
      return type === 'r' ? remember(++lastNumber, slot) : slot;
    }
    const number = ++lastNumber;
    const [value, height] = type === 'a' || type === 'O' ? readEntries(type === 'O', depth + 1) : [readScalar(type), 0];
    if (value && typeof value === 'object') budget.spend('object');
    return remember(number, { value, height, size: scanner.offset + referencedBytes - start });
  }

  function remember(number: number, slot: Slot): Slot {
    if (isReferredTo[number]) {
      budget.spend('member');
      slots.set(number, slot);
    }
    return slot;
  }

  function readEntries(isObject: boolean, depth: number): [value: RpcValue, height: number] {
    checkDepth(depth);
    if (isObject) scanner.string();
    const count = scanner.count();
    const list: RpcValue[] = [];
    // An array is a list until one of its keys is out of line.
    let struct: Struct | undefined = isObject ? {} : undefined;
    let height = 0;
    scanner.expect('{');
    for (let index = 0; index < count; index++) {
      const written = readKey();
      // The name of a protected or private property follows "\0*\0" or "\0Class\0".
      const key = isObject ? written.replace(/^\0.*\0/s, '') : written;
      if (key !== String(index)) struct ??= toStruct(list);
      if (struct && Object.hasOwn(struct, key)) scanner.fail('a key appears twice');
      budget.spend(struct ? 'member' : 'item');
      const slot = readSlot(depth);
      height = Math.max(height, slot.height);
      if (struct) setMember(struct, key, slot.value);
      else list.push(slot.value);
    }
    scanner.expect('}', `an array has more than its ${count} entries`);
    return [struct ?? list, height + 1];
  }

  function toStruct(list: RpcValue[]): Struct {
    const struct: Struct = {};
    for (const [index, item] of list.entries()) {
      budget.spend('member');
      setMember(struct, String(index), item);
    }
    return struct;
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
  const isReferredTo = findReferences(bytes);
  const { value } = readSlot(0);
  scanner.finish();
  return value;
}

const colon = 0x3a;
const zero = 0x30;
const nine = 0x39;
const upperR = 0x52;
const lowerR = 0x72;

/**
 * Marks each number that follows `R:` or `r:` in serialized data. A match inside a string marks a value that no
 * reference names, which does no harm.
 */
function findReferences(bytes: Uint8Array): Uint8Array {
  let marks = new Uint8Array();
  for (let offset = 1; offset < bytes.length; offset++) {
    if (bytes[offset] !== colon || (bytes[offset - 1] !== upperR && bytes[offset - 1] !== lowerR)) continue;
    let number = 0;
    for (let byte = bytes[offset + 1] ?? 0; byte >= zero && byte <= nine; byte = bytes[++offset + 1] ?? 0) {
      number = number * 10 + byte - zero;
    }
    // There are fewer values than bytes, so a number past the end names nothing.
    if (marks.length === 0) marks = new Uint8Array(bytes.length);
    marks[number] = 1;
  }
  return marks;
}
