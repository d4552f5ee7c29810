import { describe, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { asPageData, disagreements, inAnyRow } from './agreement.js';
import { readJson, recordedForms } from './recorded-forms.js';

it('has every recorded form and case', () => {
  expect(recordedForms).toHaveLength(15);
  expect(recordedForms.flatMap(({ cases }) => cases)).toHaveLength(302);
});

describe.each(recordedForms)('the export of $form', (recorded) => {
  const spec = readJson(recorded.exportFile);
  const load = () => createForm(spec, { rules: allRules });

  it('answers as Laminas did', async () => {
    const form = load();
    const found = [];
    for (const answer of recorded.cases) {
      const result = await form.validateAsync(asPageData(answer.input));
      const differences = disagreements(result, answer, recorded);
      if (differences.length) found.push({ input: answer.input, differences });
    }
    expect(found).toEqual([]);
  });

  it('leaves to the server just the controls that need it', () => {
    const { serverOnly, warnings } = load();
    const names = serverOnly.filter(({ rule }) => !rule.endsWith('RenameUpload')).map(({ name }) => inAnyRow(name));
    expect([...new Set(names)].sort()).toEqual([...(recorded.serverOnly ?? [])].sort());
    expect(warnings).toEqual([]);
  });

  it('holds no secret and no path', () => {
    const text = JSON.stringify(spec);
    expect((recorded.secrets ?? []).filter((secret) => text.includes(secret))).toEqual([]);
    expect(text).not.toMatch(/\.php|\\u0000/);
  });
});
