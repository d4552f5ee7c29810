import { HttpError } from './http-error.js';

/** Throws the error for a request that won't be sent. */
export function refuse(message: string): never {
  throw new HttpError('request', message);
}

/** Refuses any of these options that is given, but isn't a number of at least `minimum`. */
export function checkNumbers(minimum: number, options: Record<string, unknown>): void {
  for (const [name, value = minimum] of Object.entries(options)) {
    if (!(typeof value === 'number' && value >= minimum)) refuse(`${name} must be a number, ${minimum} or more.`);
  }
}

/** Adds to a header, or removes it for `null`. The platform's own error would quote the value, which may be a secret. */
export function changeHeader(headers: Headers, name: string, value: string | null, separator = ', '): void {
  try {
    if (value === null) headers.delete(name);
    else headers.set(name, headers.has(name) ? headers.get(name) + separator + value : value);
  } catch {
    refuse(`The header "${name}" has a forbidden character, such as a line break or one outside Latin-1.`);
  }
}
