/** Whether a barcode ends in the right check characters. */
export type Checksum = (code: string) => boolean;

const sum = (terms: number[]): number => terms.reduce((total, term) => total + term, 0);

/** The last digit brings the others' weighted sum up to a multiple of 10. `weights` take turns along `digits`. */
function fillsUpToTen(code: string, digits: string[], weights: number[]): boolean {
  const total = sum(digits.map((digit, index) => Number(digit) * (weights[index % weights.length] as number)));
  return code !== '' && (total + Number(code.at(-1))) % 10 === 0;
}

const fromLeft = (code: string): string[] => [...code.slice(0, -1)];
const fromRight = (code: string): string[] => fromLeft(code).reverse();

export const gtin: Checksum = (code) => fillsUpToTen(code, fromRight(code), [3, 1]);
export const identcode: Checksum = (code) => fillsUpToTen(code, fromRight(code), [4, 9]);
export const code25: Checksum = (code) => fillsUpToTen(code, fromLeft(code), [3, 1]);
export const postnet: Checksum = (code) => fillsUpToTen(code, fromLeft(code), [1]);

export const issn: Checksum = (code) =>
  code.length === 8
    ? sum([...code].map((digit, index) => (digit === 'X' ? 10 : Number(digit)) * (8 - index))) % 11 === 0
    : gtin(code);

/** The characters of Code 39, in the order of their values, and then Laminas's signs for Code 93's four shifts. */
const alphabet = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%!"§&';

const valuesOf = (characters: string[]): number[] => characters.map((character) => alphabet.indexOf(character));

export const code39: Checksum = (code) => alphabet[sum(valuesOf(fromLeft(code))) % 43] === code.at(-1);

/** Code 93 has two check characters, whose weights count from the right up to 20 and up to 15. */
export const code93: Checksum = (code) => {
  const endsRightly = (text: string, maxWeight: number): boolean =>
    alphabet[sum(valuesOf(fromRight(text)).map((value, index) => value * ((index % maxWeight) + 1))) % 47] ===
    text.at(-1);
  return endsRightly(code.slice(0, -1), 20) && endsRightly(code, 15);
};

/** The characters stand in a square of six by six. The check character's row and column are the sums of the others'. */
export const royalMail: Checksum = (code) => {
  if (code.startsWith('(')) return false;
  const values = valuesOf(fromLeft(code));
  const place = (of: (value: number) => number): number => (sum(values.map((value) => of(value) + 1)) + 5) % 6;
  return alphabet[place((value) => Math.floor(value / 6)) * 6 + place((value) => value % 6)] === code.at(-1);
};

/**
 * Code 128 as barcode fonts write it: a start sign, the text, a check character and a stop sign. The sum is checked for
 * plain text in sets A and B. With set C or function signs Laminas has a sum of its own, which is left to it.
 */
export const code128: Checksum = (code) => {
  const [, start, text = '', check] = /^([‡ˆ‰])(.+)(.)Š$/s.exec(code) ?? [];
  if (!start) return false;
  if (start === '‰' || /[^ -~]/.test(text + check)) return true;
  const weighted = [...text].map((character, index) => (character.charCodeAt(0) - 32) * (index + 1));
  const value = ((start === '‡' ? 103 : 104) + sum(weighted)) % 103;
  return check === String.fromCharCode(start === '‡' && value >= 64 && value < 96 ? value - 64 : value + 32);
};
