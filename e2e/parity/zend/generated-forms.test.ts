import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { hasZend, withoutZend } from '../../zend/zend.js';
import { search } from './search.js';

const { SEED = 'usual', COUNT = '3000', FINDINGS } = process.env;

test('generated forms get the answers of real ZF1', { timeout: 40 * Number(COUNT) }, async ({ skip }) => {
  skip(!hasZend, withoutZend);
  const findings = [];
  const counts = await search({
    seed: SEED,
    count: Number(COUNT),
    load: (spec) => createForm(spec, { rules: allRules }),
    onFinding: (finding) => findings.push(finding),
  });
  if (FINDINGS) {
    writeFileSync(FINDINGS, findings.map((finding) => `${JSON.stringify(finding)}\n`).join(''));
    console.log(counts);
  }
  expect(counts).toMatchObject({ falseRefusals: 0, wrongBlames: 0 });
  // The target is 99.9%. A failure shows the differences.
  expect(counts.disagree > counts.compared / 1000 ? findings.map(({ differences }) => differences) : []).toEqual([]);
  expect(counts.compared).toBeGreaterThan(0.9 * Number(COUNT));
  expect(counts.valid).toBeGreaterThan(0.15 * counts.compared);
  expect(counts.valid).toBeLessThan(0.85 * counts.compared);
});
