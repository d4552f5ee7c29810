import { likelySpelling } from '../../../php/unknown-options.js';

/** The likely spelling of a name that may also be the application's own: one that starts alike and is about as long. */
export function nearMiss(name: string, knownNames: readonly string[]): string | undefined {
  const isAlike = (known: string): boolean => known[0] === name[0] && Math.abs(known.length - name.length) < 3;
  return knownNames.includes(name) ? undefined : likelySpelling(name, knownNames.filter(isAlike));
}
