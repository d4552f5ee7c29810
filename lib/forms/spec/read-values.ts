// Reading single values of a spec as PHP would, and the error that says where one is wrong.
import { castToString } from '../../php/casts.js';
import { defaultMaxDepth } from '../../php/field-name.js';
import { isArray, isEmpty, isScalar } from '../../php/types.js';
import { isIndex } from '../engine/naming.js';

const start = 'Form spec, at ';

/** A place in the spec as users see it. Places are built by appending `.key`, so one at the top starts with a dot. */
export const toSpecPath = (at: string): string => at.replace(/^\./, '');

/** Ends an error that Zend Framework 1's way of writing a form would cause. */
export const zendAdvice = ' For a Zend_Form, use Xnode\\Zend\\FormExporter.';

/** Throws the `TypeError` for a mistake in the spec. Its `path` is the place, such as `elements[2].spec.type`. */
export function specError(at: string, problem: string, cause?: unknown): never {
  const path = toSpecPath(at);
  throw Object.assign(new TypeError(`${start}${path || 'the top'}: ${problem}`, { cause }), { path });
}

/** Runs `make`, and says where in the spec it was if an option is wrong. */
export function locate<Made>(at: string, field: string, make: () => Made): Made {
  try {
    return make();
  } catch (error) {
    if (`${(error as Error).message}`.startsWith(start)) throw error;
    return specError(at, `field "${field}": ${(error as Error).message}`, error);
  }
}

/** A PHP array from the spec. One that is absent or `null` is empty. */
export function readArray(value: unknown, at: string): Record<string, unknown> {
  const given = value ?? {};
  return isArray(given) ? (given as Record<string, unknown>) : specError(at, 'expected an array or a plain object.');
}

/** Something in a spec, with its place there and its key. */
export interface Item {
  readonly value: unknown;
  readonly at: string;
  readonly key: string;
}

/** The items of a PHP array that are not `null`. */
export function readItems(array: unknown, at: string): Item[] {
  return Object.entries(readArray(array, at)).flatMap(([key, value]) =>
    value == null ? [] : { value, at: isIndex(key) ? `${at}[${key}]` : `${at}.${key}`, key },
  );
}

/** Text from the spec, which PHP may have written as a number or a boolean. */
export function readText(value: unknown, at: string): string | undefined {
  if (value == null) return undefined;
  return isScalar(value) ? castToString(value) : specError(at, 'expected text.');
}

/** A whole number from the spec, which PHP may have written as text. */
export function readInteger(value: unknown, at: string): number | undefined {
  const text = readText(value, at);
  if (text === undefined) return undefined;
  return /^-?\d+$/.test(text) ? +text : specError(at, `expected a whole number, not "${text}".`);
}

/** A yes or no as PHP reads it. `'false'` is refused, because PHP would take it for a yes. */
export function readFlag(value: unknown, at: string): boolean | undefined {
  if (value == null) return undefined;
  return isScalar(value) && value !== 'false' ? !isEmpty(value) : specError(at, 'expected true or false.');
}

/** A field's name, which must be one that an object can hold. */
export function readName(value: unknown, at: string): string {
  const name = readText(value, at) || specError(at, 'expected a name.');
  return name === '__proto__' ? specError(at, `"${name}" can't be a name.`) : name;
}

/** The name to list for a form, filter or input that is marked `server_only`. An array there is a field's input. */
export function readServerRule(spec: Record<string, unknown>, at: string, fallback: string): string | undefined {
  if (isArray(spec.server_only) || !readFlag(spec.server_only, `${at}.server_only`)) return undefined;
  const name = [spec.rule, spec.type].find((each) => each != null && !isArray(each));
  return readText(name, `${at}.rule`) ?? fallback;
}

/** Refuses a spec that nests deeper than PHP reads names, as one that holds itself does. */
export function checkDepth(depth: number, at: string): void {
  if (depth > defaultMaxDepth) specError(at.slice(0, 80), `nested more than ${defaultMaxDepth} levels deep.`);
}
