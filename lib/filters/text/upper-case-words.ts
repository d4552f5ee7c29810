import type { RuleDefinition } from '../../rules/definition.js';
import type { Conversion, Filter } from '../types.js';
import { checkEncodingOptions, type EncodingOptions, lowerCase } from './letter-case.js';

// Apostrophes, dots and accents don't end a word; digits and hyphens do.
const word = /(?!\p{Case_Ignorable})(\p{Cased})([\p{Cased}\p{Case_Ignorable}]*)/gu;

/** Unicode's title case, which JavaScript lacks. It differs from upper case for letters that stand for two. */
function titleCase(letter: string): string {
  if (!/\p{Changes_When_Titlecased}/u.test(letter)) return letter;
  // Each of these digraphs has its title form just before its small one.
  if (/[Ǆ-ǌǱ-ǳ]/.test(letter)) return String.fromCharCode(letter.toLowerCase().charCodeAt(0) - 1);
  const decomposed = letter.normalize('NFD');
  // A Greek iota subscript stays below its letter, where upper case would write it out.
  if (decomposed.endsWith('\u0345')) return `${decomposed.slice(0, -1).toUpperCase()}\u0345`.normalize();
  return letter.toUpperCase().replace(/(?<=\p{Lu}).+/u, lowerCase);
}

/** Gives each word a capital first letter, and makes the rest of it lower case. */
export function upperCaseWords(options?: EncodingOptions): Conversion<string, string>;
export function upperCaseWords(options?: EncodingOptions): Filter {
  checkEncodingOptions('UpperCaseWords', options);
  const capitalize = (_: string, first: string, rest: string): string => titleCase(first) + lowerCase(rest);
  return (value) => (typeof value === 'string' ? value.replace(word, capitalize) : value);
}

export const upperCaseWordsRule: RuleDefinition = {
  name: 'UpperCaseWords',
  make: upperCaseWords,
  options: ['encoding'],
};
