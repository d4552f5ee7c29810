import fc from 'fast-check';
import { expect, it } from 'vitest';
import { translatedMatcher } from '../../lib/php/pcre/matcher.js';
import { plainRegExp } from '../../lib/php/pcre/plain-pattern.js';
import { pregMatcher } from '../php/preg.js';

it.each([
  "/^[a-zA-Z0-9.!#$%&'*+\\/=?^_`{|}~-]+@[a-zA-Z0-9-]+(?:\\.[a-zA-Z0-9-]+)*$/",
  '(^-?\\d*(\\.\\d+)?$)',
  '/^#[0-9a-fA-F]{6}$/',
  '/^[^\\r\\n]*$/',
  '/^[^\r\n]*$/',
  '/^[0-9]{4}\\-(0[1-9]|1[012])$/',
])("takes %s, the pattern of one of Laminas's elements", (pattern) => {
  expect(plainRegExp(pattern)).toBeInstanceOf(RegExp);
});

it('takes only patterns that the translator takes, and matches the same texts', () => {
  const pieces = [...'aaBk1-^$|()[]*+?/#.: é\n', '(?:', '[^', '[a-c]', '[^a]', '(a|)', '{2}', '{0,2}', '{,2}', '{2,1}'];
  const escapes = [...'dwns-]\\/$(1b'].map((letter) => `\\${letter}`);
  const body = fc.string({ unit: fc.constantFrom(...pieces, ...escapes), minLength: 1, maxLength: 6 });
  const delimiters = fc.constantFrom(['/', '/'], ['/', '/i'], ['#', '#'], ['(', ')'], ['/', '/D'], ['/', '#']);
  const texts = [
    '',
    'a',
    'aa',
    'A',
    'b',
    'B',
    'K',
    '\u212a',
    '1',
    '-',
    'a\n',
    '\n',
    '\r',
    'é',
    ']',
    '^',
    '$',
    '/',
    'a1',
    ' ',
  ];
  let plain = 0;
  const property = fc.property(body, delimiters, (middle, [open, close]) => {
    const pattern = open + middle + close;
    const regExp = plainRegExp(pattern);
    if (!regExp) return;
    plain++;
    const ours = translatedMatcher({ regExp, unicode: false });
    expect(texts.filter(ours)).toEqual(texts.filter(pregMatcher(pattern)));
  });
  fc.assert(property, { seed: 13, numRuns: 5000 });
  expect(plain).toBeGreaterThan(500);
});
