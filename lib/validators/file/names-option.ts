import { invalidOption } from '../../options/checks.js';
import { castToList } from '../../php/casts.js';

/**
 * An option that lists names, as an array or with commas. A spec may also give the names as its whole options, which
 * puts them under the keys 0, 1 and so on.
 */
export function namesOption(rule: string, option: string, options: object, fallback: string[] = []): string[] {
  const names = Object.entries({ ...options })
    .flatMap(([key, value]) => (key === option || /^\d+$/.test(key) ? castToList(value) : []))
    .flatMap((value) =>
      typeof value === 'string' ? value.split(',') : invalidOption(rule, option, 'a list of strings'),
    )
    .map((name) => name.trim())
    .filter(Boolean);
  if (!names.length && !fallback.length) invalidOption(rule, option, 'a list of strings');
  return names.length ? names : fallback;
}
