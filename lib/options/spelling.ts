/** A name without its letter case and its separators. */
export const lettersOf = (name: string): string => name.toLowerCase().replace(/[\W_]/g, '');

/** The share of two names' letters that they have in common, from 0 to 1. Order is ignored, as swaps are common. */
function likeness(first: string, second: string): number {
  let unmatched = second;
  for (const letter of first) unmatched = unmatched.replace(letter, '');
  return (2 * (second.length - unmatched.length)) / (first.length + second.length);
}

/** The known name that `name` was probably meant to be, if any is close. */
export function likelySpelling(name: string, knownNames: Iterable<string>): string | undefined {
  let closest: string | undefined;
  let toBeat = 0;
  for (const known of knownNames) {
    const shared = likeness(lettersOf(name), lettersOf(known));
    // Long names share letters by chance, and people seldom mistake the first.
    const score = known[0] === name[0] ? shared + 0.1 : shared;
    if (shared > 0.66 && score > toBeat) {
      closest = known;
      toBeat = score;
    }
  }
  return closest;
}

/** A sentence that offers the likely spelling, with a space before it. Empty when no known name is close. */
export function spellingAdvice(name: string, knownNames: Iterable<string>): string {
  const likely = likelySpelling(name, knownNames);
  return likely ? ` Did you mean "${likely}"?` : '';
}

/** Tells the programmer of each option that `owner` doesn't have. It can't throw: calls with extra keys must work. */
export function warnOfUnknownOptions(owner: string, options: object | undefined, knownNames: readonly string[]): void {
  for (const name of Object.keys(options ?? {})) {
    if (knownNames.includes(name)) continue;
    console.warn(`${owner} has no option "${name}", and ignores it.${spellingAdvice(name, knownNames)}`);
  }
}

/** Whether two words differ by no more than one letter added, dropped or changed, or two neighbours swapped. */
function isOneSlipApart(first: string, second: string): boolean {
  let start = 0;
  while (start < first.length && first[start] === second[start]) start++;
  const [ours, theirs] = [first.slice(start), second.slice(start)];
  const swapped = `${ours[1]}${ours[0]}${ours.slice(2)}`;
  return [ours.slice(1), swapped].includes(theirs) || [ours, ours.slice(1)].includes(theirs.slice(1));
}

/** The likely spelling of a name that may well be the application's own, so that only a slip of the pen counts. */
export function nearMiss(name: string, knownNames: readonly string[]): string | undefined {
  if (knownNames.includes(name)) return undefined;
  return knownNames.find((known) => isOneSlipApart(lettersOf(name), lettersOf(known)));
}
