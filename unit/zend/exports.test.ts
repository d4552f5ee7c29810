import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { entries } from '../../lib/tooling/build/catalogue.js';
import { asPageData, disagreements, inAnyRow } from '../laminas/agreement.js';
import { readJson } from '../laminas/recorded-forms.js';
import { waysIn } from '../tooling/ways-in.js';
import { generatedFile, recordedForms, ruleNames } from './recorded-forms.js';

it('has every recorded form and case', () => {
  expect(recordedForms).toHaveLength(7);
  expect(recordedForms.flatMap(({ cases }) => cases)).toHaveLength(122);
});

async function differencesIn(form, { cases, serverOnly = form.serverOnly.map(({ name }) => inAnyRow(name)) }) {
  const found = [];
  for (const answer of cases) {
    const differences = disagreements(await form.validateAsync(asPageData(answer.input)), answer, { serverOnly });
    if (differences.length) found.push({ input: answer.input, differences });
  }
  return found;
}

describe('the generated forms', () => {
  const generated = readFileSync(generatedFile, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  it("use each of ZF1's rules", () => {
    const known = entries.map(({ name }) => name).filter((name) => name.startsWith('Zf1'));
    expect(ruleNames(generated).sort()).toEqual(known.sort());
  });

  it.each(Object.keys(waysIn))('answer through %s as ZF1 did', { timeout: 60_000 }, async (way) => {
    for (const each of generated) expect(await differencesIn(await waysIn[way](each.spec), each)).toEqual([]);
  });
});

describe.each(recordedForms)('the export of $form', (recorded) => {
  const spec = readJson(recorded.exportFile);

  it.each(Object.keys(waysIn))('answers through %s as ZF1 did', async (way) => {
    expect(await differencesIn(await waysIn[way](spec), recorded)).toEqual([]);
  });

  it('leaves to the server just the controls that need it', () => {
    const { serverOnly, warnings } = createForm(spec, { rules: allRules });
    expect([...new Set(serverOnly.map(({ name }) => name))].sort()).toEqual([...recorded.serverOnly].sort());
    expect(warnings).toEqual([]);
  });

  it('holds no secret and no path', () => {
    const text = JSON.stringify(spec);
    expect(recorded.secrets.filter((secret) => text.includes(secret))).toEqual([]);
    expect(text).not.toMatch(/\.php|\\u0000/);
  });
});
