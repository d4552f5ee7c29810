import { expect, test } from 'vitest';
import { disagreement, ourAnswers } from '../../e2e/parity/compare.js';
import { vectors } from '../support/vectors.js';

test.each(vectors('laminas-shrunk.json'))('shrunk case %#, once $found, answers as Laminas did', ({ spec, cases }) => {
  for (const { input, ...laminas } of cases) {
    const [ours] = ourAnswers(spec, [input]);
    const kind = disagreement({ build: spec.exported ? 'factory' : 'array', spec }, ours, laminas);
    expect(kind, JSON.stringify({ spec, input, ours, laminas })).toBeUndefined();
    expect(ours.serverOnly).toEqual([]);
  }
});
