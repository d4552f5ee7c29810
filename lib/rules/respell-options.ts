import { objectOption } from '../options/checks.js';
import { likelySpelling } from '../options/spelling.js';
import type { RuleReading } from './definition.js';

/** A rule's options, and how Laminas wants them written. Unless it says otherwise, letter case doesn't matter. */
export interface OptionSpellings {
  /** The names as the rule's factory takes them. `'0'` stands for the items of a bare list. */
  readonly options: readonly string[];
  /** Keys that Laminas reads only when they are written just so. */
  readonly onlySpelled?: readonly string[];
  /** Keys with underscores that Laminas reads as well. It ignores all others that have one. */
  readonly alsoSpelled?: readonly string[];
}

/** Laminas looks for a method of each key's name, so `setMax` works as `max` does. */
const lettersOf = (key: string): string => key.toLowerCase().replace(/^set|_/g, '');

/**
 * A spec's options under the names that the rule's factory takes. An unknown one is dropped and reported. A spelling
 * that Laminas ignores is honoured and reported, because the author's server isn't enforcing what they wrote.
 */
export function respellOptions(
  rule: string,
  given: unknown,
  { options: names, onlySpelled, alsoSpelled }: OptionSpellings,
  reading: Pick<RuleReading, 'warn'>,
): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(Array.isArray(given) ? given : objectOption(rule, 'options', given))) {
    const isSameWord = (name: string): boolean => lettersOf(name) === lettersOf(key);
    const name = /^\d+$/.test(key) && names.includes('0') ? key : names.find(isSameWord);
    if (!name) {
      reading.warn(key, `${rule} has no option "${key}", and ignores it.`, likelySpelling(key, names));
      continue;
    }
    const read = onlySpelled?.find(isSameWord) ?? (key.includes('_') && !alsoSpelled?.includes(key) ? name : key);
    if (read !== key) reading.warn(key, `Laminas ignores the spelling "${key}", so only the page applies it.`, read);
    options[name] = value;
  }
  return options;
}
