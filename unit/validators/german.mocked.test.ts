import { expect, test, vi } from 'vitest';
import { createValidator } from 'xnode-sdk/validators';
import { german } from 'xnode-sdk/validators/de';
import { everyRule } from './every-rule.js';

const english = vi.hoisted(() => [] as [code: string, text: string][]);

vi.mock('../../lib/validators/reporter.js', async (load) => {
  const actual = await load<typeof import('../../lib/validators/reporter.js')>();
  const reporter: typeof actual.reporter = (defaults, ...rest) => {
    english.push(...Object.entries<string>(defaults));
    return actual.reporter(defaults, ...rest);
  };
  return { ...actual, reporter };
});

test('German has every code of every rule, with the same placeholders', () => {
  for (const [name, options] of everyRule) createValidator(name, options);
  const placeholders = (text?: string) => text && [...text.matchAll(/%\w+%/g)].join();
  const table: Record<string, string> = german;
  expect(new Set(english.map(([code]) => code)).size).toBeGreaterThan(120);
  expect(english.filter(([code, text]) => placeholders(table[code]) !== placeholders(text))).toEqual([]);
});
