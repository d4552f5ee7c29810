import { describe, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { loadForm } from 'xnode-sdk/forms/load';
import { asPageData, disagreements } from '../laminas/agreement.js';
import { readJson } from '../laminas/recorded-forms.js';
import { recordedForms } from './recorded-forms.js';

it('has every recorded form and case', () => {
  expect(recordedForms).toHaveLength(7);
  expect(recordedForms.flatMap(({ cases }) => cases)).toHaveLength(122);
});

const waysIn = { createForm: (spec) => createForm(spec, { rules: allRules }), loadForm };

describe.each(recordedForms)('the export of $form', (recorded) => {
  const spec = readJson(recorded.exportFile);

  it.each(Object.keys(waysIn))('answers through %s as ZF1 did', async (way) => {
    const form = await waysIn[way](spec);
    const found = [];
    for (const answer of recorded.cases) {
      const differences = disagreements(await form.validateAsync(asPageData(answer.input)), answer, recorded);
      if (differences.length) found.push({ input: answer.input, differences });
    }
    expect(found).toEqual([]);
  });

  it('leaves to the server just the controls that need it', () => {
    const { serverOnly, warnings } = waysIn.createForm(spec);
    expect([...new Set(serverOnly.map(({ name }) => name))].sort()).toEqual([...recorded.serverOnly].sort());
    expect(warnings).toEqual([]);
  });

  it('holds no secret and no path', () => {
    const text = JSON.stringify(spec);
    expect(recorded.secrets.filter((secret) => text.includes(secret))).toEqual([]);
    expect(text).not.toMatch(/\.php|\\u0000/);
  });
});
