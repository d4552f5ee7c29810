import { describe, expect, it } from 'vitest';
import { allRules, createForm, defaultValues, renderForm } from 'xnode-sdk/forms';
import { recordedSpecs } from './recorded-specs.js';
import { waysIn } from './ways-in.js';

/** RenameUpload draws a random name. */
const comparable = (value) =>
  JSON.stringify(value, (_, item) => (item instanceof File ? `file of ${item.size}` : item));

async function observe(form, { inputs, only }) {
  const results = [];
  for (const input of inputs) {
    results.push(comparable(await form.validateAsync(input, { only })));
    results.push(comparable(await form['~standard'].validate(input)));
  }
  const { fields, serverOnly, warnings } = form;
  return { results, fields, serverOnly, warnings, html: renderForm(form), defaults: defaultValues(form) };
}

it('has all the recorded cases', () => {
  expect(recordedSpecs.flatMap(({ inputs }) => inputs).length).toBeGreaterThan(3000);
});

// unit/forms and unit/laminas hold createForm to Laminas's recorded answers.
describe.each(['loadForm', 'compileForm'])('%s answers as createForm does', (way) => {
  it.each(recordedSpecs)('$title', async (recorded) => {
    const expected = await observe(createForm(recorded.spec, { rules: allRules }), recorded);
    expect(await observe(await waysIn[way](recorded.spec), recorded)).toEqual(expected);
  });
});
