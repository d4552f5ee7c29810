import { invalidOption } from '../options/checks.js';

/** PHP's symbol for each of Zend Framework 1's, by how many times its letter is written. */
const symbols: Record<string, string> = {
  y: 'YyYY',
  Y: 'YyYY',
  M: 'nmMF',
  d: 'jd',
  H: 'GH',
  h: 'gh',
  m: 'ii',
  s: 'ss',
  a: 'A',
};

/** The format of a `Zend_Validate_Date`, such as `dd.MM.yyyy`, as PHP writes it. One with no doubled letter is PHP's already. */
export function fromZendFormat(format: string): string {
  if (!/(?<!\\)([a-z])\1/i.test(format)) return format;
  return format.replace(/'([^']*)'|([a-z])\2*/gi, (run, quoted: string | undefined, letter: string) =>
    quoted === undefined
      ? (symbols[letter]?.[run.length - 1] ??
        invalidOption('Date', 'format', `without "${run}", or else exported by Xnode\\Zend\\FormExporter`))
      : quoted.replace(/./g, '\\$&'),
  );
}
