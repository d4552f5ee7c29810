import { afterAll, expect, test, vi } from 'vitest';
import { german } from 'xnode-sdk/validators/de';

const reporterFile = '../../lib/validators/reporter.js';

// Test files share loaded modules, so the watched ones must not outlive this file.
afterAll(() => {
  vi.doUnmock(reporterFile);
  vi.resetModules();
});

/** Makes every rule, and gives each code and English message that one of them declares. */
async function englishMessages() {
  const english: [code: string, text: string][] = [];
  vi.resetModules();
  vi.doMock(reporterFile, async (load) => {
    const actual = await load<typeof import('../../lib/validators/reporter.js')>();
    const reporter: typeof actual.reporter = (defaults, ...rest) => {
      english.push(...Object.entries<string>(defaults));
      return actual.reporter(defaults, ...rest);
    };
    return { ...actual, reporter };
  });
  const { createValidator } = await import('xnode-sdk/validators');
  const { everyRule } = await import('./every-rule.js');
  for (const [name, options] of everyRule) createValidator(name, options);
  return english;
}

test('German has every code of every rule, with the same placeholders', async () => {
  const english = await englishMessages();
  const placeholders = (text?: string) => text && [...text.matchAll(/%\w+%/g)].join();
  const table: Record<string, string> = german;
  expect(new Set(english.map(([code]) => code)).size).toBeGreaterThan(120);
  expect(english.filter(([code, text]) => placeholders(table[code]) !== placeholders(text))).toEqual([]);
});
