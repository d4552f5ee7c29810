import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  formatArguments,
  formatException,
  parseArguments,
  parseException,
  parseService,
} from '../../lib/protocol/headers.js';
import { highestMatch } from '../../lib/protocol/versions.js';

test.each([
  ['Sold%20out%3B%20sp%C3%A4ter;11', { message: 'Sold out; später', code: 11 }],
  ['Sold out; 100% gone;11', { message: 'Sold out; 100% gone', code: 11 }],
  ['sp\xc3\xa4ter;-1', { message: 'später', code: -1 }],
  ['sp\xe4ter;1', { message: 'später', code: 1 }],
  ['"B-7" is gone;10', { message: '"B-7" is gone', code: 10 }],
  ['"a;5"', { message: 'a;5' }],
  ['no code; at all', { message: 'no code; at all' }],
])('reads the Exception header %j', (header, exception) => {
  expect(parseException(header)).toEqual(exception);
});

test('cuts a long exception message, and shows that it did', () => {
  expect(parseException(formatException('😀'.repeat(5000), 1, false)).message).toMatch(/^.{200}…$/u);
});

test('round-trips any message and any argument names', () => {
  const text = fc.string({ unit: 'binary', minLength: 1 });
  fc.assert(
    fc.property(text, fc.integer(), fc.array(fc.record({ name: text, type: fc.nat(9) })), (message, code, list) => {
      expect(parseException(formatException(message, code, false))).toEqual({ message, code });
      expect(parseException(formatException(message, code, true))).toEqual({ message });
      expect(parseArguments(formatArguments(list))).toEqual(list);
    }),
    { seed: 2 },
  );
});

test('reads or refuses any header text, of any length', () => {
  const read = (header: string) => {
    expect(parseException(header).message.length).toBeLessThanOrEqual(header.length);
    expect(parseService(header).name).not.toContain(';');
    expect((parseArguments(header) ?? []).every(({ name, type }) => name && type >= 0 && type <= 9)).toBe(true);
  };
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...'a1;,%" \\\xc3\xff-') }), read), {
    seed: 3,
    numRuns: 2000,
  });
  for (const unit of [';', ';1', '%', '"', 'a;1,', ' ', '\xff']) read(`${unit.repeat(300_000)}!`);
});

test.each([
  ['*.*', '2.0'],
  ['1.*', '1.10'],
  ['1', '1.10'],
  ['1.2', '1.2'],
  ['1.1', undefined],
  ['3.*', undefined],
  ['latest', undefined],
])('the range %s picks %s', (range, version) => {
  const items = ['1.2', '1.10', '2.0', '1.0'].map((version) => ({ version }));
  expect(highestMatch(items, range)?.version).toBe(version);
});
