import { defaultMaxDepth, formatFieldName } from '../php/field-name.js';
import { isArray } from '../php/types.js';
import type { Issue, Path } from './engine/form.js';
import { isIndex } from './engine/naming.js';

function collect(messages: unknown, path: Path): Issue[] {
  if (!isArray(messages) || path.length > defaultMaxDepth) {
    const place = path.length ? `"${formatFieldName(path).slice(0, 80)}"` : 'the top';
    throw new TypeError(`Expected the parsed JSON of getMessages(), with messages by field and code, at ${place}.`);
  }
  return Object.entries(messages).flatMap(([key, inner]) => {
    if (typeof inner !== 'string') return inner === null ? [] : collect(inner, [...path, isIndex(key) ? +key : key]);
    // An input's `error_message` comes in a list, without a code.
    return { name: formatFieldName(path), path, code: isIndex(key) ? 'invalid' : key, message: inner };
  });
}

/**
 * The JSON of a Laminas form's `getMessages()` as issues, for `renderForm` or `showIssues`.
 *
 * @example
 * ```ts
 * import { issuesFromMessages } from 'xnode-sdk/forms';
 *
 * const [issue] = issuesFromMessages({ address: { zip: { notDigits: 'Digits only.' } } });
 * issue?.name; // => 'address[zip]'
 * ```
 */
export const issuesFromMessages = (messages: unknown): Issue[] => collect(messages, []);
