import { expect, test } from 'vitest';
import { summarize, vitestResults } from '../.ci/test-results.js';

const run = (...statuses) =>
  vitestResults({
    testResults: [
      {
        name: 'a.test.ts',
        assertionResults: statuses.map((status) => ({ status, title: 'x', ancestorTitles: ['no PHP'] })),
      },
    ],
  });

test('the closing count has each test once, failed if any of its runs failed, and says why others were skipped', () => {
  const results = [
    ...run('passed', 'passed', 'failed', 'skipped', 'pending'),
    ...run('passed', 'failed', 'passed', 'skipped', 'pending'),
  ];
  expect(summarize(results)).toEqual({
    text: 'Skipped 2 in a.test.ts: no PHP\n1 passed, 2 failed, 2 skipped',
    failed: 2,
  });
});
