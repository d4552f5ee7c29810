import { spellingAdvice } from '../../options/spelling.js';
import { checkNumbers, refuse } from '../errors/refuse.js';
import type { HttpMethodOptions } from './options.js';

const objectOptions = ['query', 'auth', 'cookieJar', 'cache', 'form', 'multipart'];
const countOptions = ['maxResponseBytes', 'maxRedirects'];
const timeOptions = ['timeout', 'attemptTimeout'];
const requestOnlyOptions = ['method', 'form', 'multipart', 'json', 'body'];
const otherOptions = [
  'baseUrl',
  'headers',
  'secretHeaders',
  'signal',
  'retry',
  'strictRedirects',
  'credentials',
  'keepalive',
  'throwOnError',
  'parseJson',
  'beforeRequest',
  'afterResponse',
  'onUploadProgress',
  'onDownloadProgress',
  'ky',
  'fetch',
];

/** The options that have a value. Refuses one that is unknown, or whose value would be misread. */
export function checkOptions(options: HttpMethodOptions | undefined, isRequest?: boolean): HttpMethodOptions {
  // A FormData or a Blob in their place has no keys, and would be lost without a word.
  if (Object.prototype.toString.call(options ?? {}) !== '[object Object]') {
    refuse('options must be an object, such as { baseUrl } or { body }.');
  }
  const known = [objectOptions, countOptions, timeOptions, otherOptions].flat();
  const given = Object.entries({ ...options }).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (requestOnlyOptions.includes(name) ? !isRequest : !known.includes(name)) {
      const advice = requestOnlyOptions.includes(name) ? '' : spellingAdvice(name, [...known, ...requestOnlyOptions]);
      refuse(`A ${isRequest ? 'request' : 'client'} has no option "${name}".${advice}`);
    }
    if (objectOptions.includes(name) && typeof value !== 'object') refuse(`${name} must be an object.`);
    if (countOptions.includes(name)) checkNumbers(0, { [name]: value });
    if (timeOptions.includes(name)) checkNumbers(1, { [name]: value });
    if (name === 'retry') checkRetry(value);
    if (name === 'credentials' && !['include', 'same-origin', 'omit'].includes(value as string)) {
      refuse('credentials must be include, same-origin or omit.');
    }
  }
  return Object.fromEntries(given);
}

function checkRetry(retry: unknown): void {
  const { limit, statusCodes } = Object(retry);
  // Only with `statusCodes` may the limit be left out.
  if (typeof retry === 'object' && limit === undefined && !statusCodes) {
    refuse('retry must be a number, or an object with a limit or statusCodes.');
  }
  checkNumbers(0, { retry: statusCodes ? limit : (limit ?? retry) });
  if (statusCodes && !statusCodes.every?.(Number.isInteger)) refuse('retry.statusCodes must be a list of numbers.');
}
