import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { pregReplace } from 'xnode-sdk/filters';
import { everydayPatterns, everydayTexts } from '../../unit/php/everyday-patterns.js';
import { pattern, subject } from '../../unit/php/random-patterns.js';
import { serve } from '../../unit/support/loopback.js';
import { site } from '../support/site.js';
import { inEachEngine } from './each-engine.js';

const server = await serve(site());
afterAll(() => server.close());

const cases = [
  ...everydayPatterns.map((each) => [each, everydayTexts]),
  ...fc.sample(fc.tuple(pattern, fc.array(subject, { minLength: 5, maxLength: 5 })), { seed: 82, numRuns: 1500 }),
];

/** Each text with its matches marked, or null for a pattern that is refused. It runs in the page too. */
function marked(makeFilter, cases) {
  return cases.map(([pattern, texts]) => {
    try {
      return texts.map(makeFilter({ pattern, replacement: '<$0>' }));
    } catch {
      return null;
    }
  });
}

// The interop tests hold Node's answers to PHP's.
inEachEngine((page) => {
  test('translated patterns match what they match in Node', async () => {
    await page.goto(server.url);
    const expected = marked(pregReplace, cases);
    const answers = await page.run(
      `async (cases) => (${marked})((await load('/sdk/filters.js')).pregReplace, cases)`,
      cases,
    );
    const differences = cases
      .map((given, index) => ({ given, node: expected[index], engine: answers[index] }))
      .filter(({ node, engine }) => JSON.stringify(node) !== JSON.stringify(engine));
    expect(differences).toEqual([]);
    expect(expected.filter(Boolean).length).toBeGreaterThan(cases.length / 2);
  });
});
