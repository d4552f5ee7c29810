import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { generatedFile, ruleNames } from '../../../unit/zend/recorded-forms.js';
import { hasWholeZend, hasZend, withoutZend } from '../../zend/zend.js';
import { answerJobs, movesValues, search } from './search.js';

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

test.runIf(hasWholeZend && process.env.UPDATE_EXPORTS)(
  'records a few of them for each rule',
  { timeout: 120_000 },
  () => {
    const uses = new Map();
    const lines = [];
    for (const { job, spec, cases } of answerJobs('recorded', 0, 1500)) {
      if (!spec || movesValues(job.form) || job.form.subForms.length || cases.some(({ threw }) => threw)) continue;
      if (ruleNames(spec).every((name) => uses.get(name) >= 2)) continue;
      for (const name of ruleNames(spec)) uses.set(name, (uses.get(name) ?? 0) + 1);
      lines.push(`${JSON.stringify({ spec, cases })}\n`);
    }
    writeFileSync(generatedFile, lines.join(''));
    expect(lines.length).toBeGreaterThan(20);
  },
);
