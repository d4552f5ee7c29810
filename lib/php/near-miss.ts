import { lettersOf } from './unknown-options.js';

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
