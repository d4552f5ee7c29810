import { HttpError } from '../../http/errors/http-error.js';
import { hidesItsData, toData } from '../../php/flatten-fields.js';
import { defaultMaxDepth, RpcDouble } from './values.js';

/** What a writer does with each sort of value that both formats have. */
export interface ValueWriter<Output> {
  null(): Output;
  boolean(value: boolean): Output;
  integer(value: number | bigint): Output;
  double(value: number): Output;
  string(value: string, refuse: Refuse): Output;
  bytes(value: Uint8Array): Output;
  date(value: Date, refuse: Refuse): Output;
  list(items: Output[]): Output;
  struct(members: [name: string, value: Output][], refuse: Refuse): Output;
  /** Whether the format has `NaN` and the infinities. */
  hasInfinity: boolean;
}

/** Throws the error for a value that can't be sent. `problem` follows the value's place in the sentence. */
export type Refuse = (problem: string) => never;

/** Writes a value in some format, and refuses what would not arrive as it is. `name` is its name in errors. */
export function writeValue<Output>(root: unknown, name: string, writer: ValueWriter<Output>): Output {
  const path: (string | number)[] = [];
  const ancestors = new Set<object>();
  const refuse: Refuse = (problem) => {
    const place = path.slice(0, 8).map((key) => `[${JSON.stringify(key)}]`);
    throw new HttpError('request', `${name}${place.join('')} ${problem}.`);
  };

  function write(given: unknown): Output {
    // Dates and Node's Buffers have a toJSON too, but these formats have better ways to write them.
    const value = given instanceof Date || given instanceof Uint8Array ? given : toData(given);
    if (value === null || value === undefined) return writer.null();
    if (typeof value === 'boolean') return writer.boolean(value);
    if (typeof value === 'string') return writer.string(checkText(value), refuse);
    if (typeof value === 'bigint') {
      return BigInt.asIntN(64, value) === value ? writer.integer(value) : refuse('does not fit in 64 bits');
    }
    if (Number.isSafeInteger(value) && !Object.is(value, -0)) return writer.integer(value as number);
    if (typeof value === 'number' || value instanceof RpcDouble) {
      const number = typeof value === 'number' ? value : value.value;
      if (typeof number !== 'number') refuse('is an RpcDouble that holds no number');
      return writer.hasInfinity || Number.isFinite(number) ? writer.double(number) : refuse('is not a finite number');
    }
    if (value instanceof Uint8Array) return writer.bytes(value);
    if (value instanceof ArrayBuffer) return writer.bytes(new Uint8Array(value));
    if (value instanceof Date) return writer.date(value, refuse);
    if (typeof value !== 'object') return refuse(`is a ${typeof value}, which can't be sent`);

    if (ancestors.has(value)) refuse('contains itself');
    if (ancestors.size >= defaultMaxDepth) refuse(`is nested more than ${defaultMaxDepth} deep`);
    ancestors.add(value);
    const output = Array.isArray(value)
      ? writer.list(Array.from(value, (item, index) => writeChild(index, item)))
      : writer.struct(
          membersOf(value).map(([key, item]) => [checkText(key), writeChild(key, item)]),
          refuse,
        );
    ancestors.delete(value);
    return output;
  }

  function writeChild(key: string | number, value: unknown): Output {
    path.push(key);
    const output = write(value);
    path.pop();
    return output;
  }

  function membersOf(value: object): [string, unknown][] {
    const type = Object.prototype.toString.call(value).slice('[object '.length, -1);
    if (type !== 'Object' && type !== 'Map') refuse(`is a ${type}, which can't be sent. Convert it to plain data`);
    if (type === 'Object' && hidesItsData(value))
      refuse('has no public fields to send. Give it a toJSON(), or convert it');
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    if (entries.some(([key]) => typeof key !== 'string' && !Number.isSafeInteger(key))) {
      refuse('has a key that is neither a string nor an integer');
    }
    return entries.filter(([, item]) => item !== undefined).map(([key, item]) => [String(key), item]);
  }

  function checkText(text: string): string {
    return /\p{Surrogate}/u.test(text) ? refuse('holds half of a surrogate pair, which UTF-8 has no bytes for') : text;
  }

  return write(root);
}
