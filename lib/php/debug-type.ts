import { isArray, isInt } from './types.js';

/** PHP's `get_debug_type`, which is what Laminas writes for `%type%`. */
export function debugType(value: unknown): string {
  if (typeof value === 'number') return isInt(value) ? 'int' : 'float';
  if (typeof value === 'boolean') return 'bool';
  return value == null ? 'null' : isArray(value) ? 'array' : typeof value;
}
