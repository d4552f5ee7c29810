import { isDeepStrictEqual } from 'node:util';

/** A case's input as a page has it, with a `File` for each upload. */
export function asPageData(value) {
  if (typeof value !== 'object' || value === null) return value;
  if ('$file' in value) return new File([value.text ?? Buffer.from(value.base64 ?? '', 'base64')], value.$file);
  if (Array.isArray(value)) return value.map(asPageData);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asPageData(item)]));
}

/** `lines[2][sku]` and `lines[__index__][sku]` as `lines[*][sku]`. */
export const inAnyRow = (name) => name.replace(/\[(\d*|__\w+__)\]/g, '[*]');

const isInside = (name, outer) => outer === '' || `${inAnyRow(name)}[`.startsWith(`${outer}[`);

/** Values by control name. PHP writes an empty set as `[]` whatever it stands for, so both are written so. */
function byControl(value, name = '') {
  if (value instanceof File) return [[name, value.name ? '$file' : null]];
  if (typeof value !== 'object' || value === null) return [[name, value]];
  const entries = Object.entries(value);
  if (!entries.length) return [[name, []]];
  return entries.flatMap(([key, item]) => byControl(item, name ? `${name}[${key}]` : key));
}

/**
 * How the page's result differs from Laminas's answer to the same input. Empty when they agree.
 * Controls under a name in `serverOnly` may pass in the page and have other values, but must never be blamed wrongly.
 */
export function disagreements(result, { values, errors = {}, messages = {} }, { serverOnly = [], wrappedIn } = {}) {
  const isServers = (name) => serverOnly.some((outer) => isInside(name, outer));
  const unwrap = (name) => (wrappedIn && name.startsWith(`${wrappedIn}[`) ? name.replace(/^.*?\[(.*?)\]/, '$1') : name);
  const issues = result.issues.map((issue) => ({ ...issue, name: unwrap(issue.name) }));
  const found = [];

  for (const { name, code, message } of issues) {
    if (!Object.hasOwn(errors, name)) {
      found.push(`${values ? 'refuses' : 'blames'} ${name}: ${code}`);
    } else if (!isServers(name)) {
      // An error_message has no code.
      if (!errors[name].includes(code) && !errors[name].includes('0')) found.push(`${name} has the code ${code}`);
      if (!messages[name].includes(message)) found.push(`${name} says "${message}"`);
    }
  }
  for (const name of Object.keys(errors)) {
    if (!isServers(name) && !issues.some((issue) => issue.name === name)) found.push(`misses ${name}`);
  }
  if (values && result.valid) {
    const pagesOwn = (data) => Object.fromEntries(byControl(data).filter(([name]) => !isServers(name)));
    const ours = pagesOwn(result.values[wrappedIn] ?? result.values);
    if (!isDeepStrictEqual(ours, pagesOwn(values))) found.push(`gives the values ${JSON.stringify(ours)}`);
  }
  return found;
}
