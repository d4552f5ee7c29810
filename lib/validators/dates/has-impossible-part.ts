import { parseDate } from '../../php/dates/parse.js';

/**
 * Whether PHP warns that a date doesn't exist. It reads on after an error, taking the next digits for each number of
 * the format, so it also warns of `9:000` in `Y-m-d`.
 */
export function hasImpossiblePart(format: string, text: string): boolean {
  const letters: string[] = format.match(/(?<!\\)[YymndjHGis]/g) ?? [];
  const pattern = letters.map((letter) => `\\D*(\\d{0,${letter === 'Y' ? 4 : 2}})`).join('');
  const numbers = new RegExp(pattern).exec(text)?.slice(1).filter(Boolean) ?? [];
  return !!parseDate(letters.slice(0, numbers.length).join(' '), numbers.join(' '))?.overflowed;
}
