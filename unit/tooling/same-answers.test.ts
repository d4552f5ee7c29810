import { describe, expect, it } from 'vitest';
import { allRules, createForm, defaultValues, renderForm } from 'xnode-sdk/forms';
import { drawCases } from '../../e2e/parity/generate/cases.js';
import { recordedSpecs } from './recorded-specs.js';
import { waysIn } from './ways-in.js';

/** A file by its size, since JSON has nothing of one. */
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

const digest = { hash: 'ab' };
const fileRule = (name, options) => ({ type: 'FileInput', validators: [{ name, options }] });
const file = new File(['some words'], 'a.txt');

it.each([
  ...['crc32', 'crc32b', 'md5', 'sha1', 'sha256', 'sha384', 'sha512'].map((algorithm) => [
    fileRule('File\\Hash', { ...digest, algorithm }),
    file,
  ]),
  ...['Crc32', 'Md5', 'Sha1'].map((name) => [fileRule(name, digest), file]),
  ...['Extension', 'ExcludeExtension', 'MimeType', 'ExcludeMimeType'].map((name) => [fileRule(name, ['txt']), file]),
  ...['WordCount', 'Count', 'FilesSize'].map((name) => [fileRule(name, { min: 50 }), file]),
  ...['IsImage', 'ImageSize', 'IsCompressed'].map((name) => [fileRule(name), file]),
  [
    { type: 'FileInput', filters: [{ name: 'File\\UpperCase' }, { name: 'File\\Rename', options: { target: 'b' } }] },
    file,
  ],
  [{ filters: [{ name: 'Compress' }, { name: 'Decompress' }] }, 'text'],
  [{ filters: [{ name: 'FilterChain', options: { filters: [{ name: 'StringToUpper' }] } }] }, 'text'],
  [{ filters: [{ name: 'LocalizedToNormalized', options: { locale: 'de_DE' } }] }, '1.234,5'],
  [{ validators: [{ name: 'ValidatorChain', options: { validators: [{ name: 'Hex' }, { name: 'Csrf' }] } }] }, 'text'],
])('gives the same answers for %j, which no recorded case has', async (input, a) => {
  const observed = Object.values(waysIn).map(async (way) =>
    observe(await way({ input_filter: { a: input } }), { inputs: [{ a }] }),
  );
  const [expected, ...others] = await Promise.all(observed);
  expect(others).toEqual([expected, expected]);
});

it('gives the same answers for generated forms', async () => {
  let compared = 0;
  for (let index = 0; index < 60; index++) {
    const { spec, inputs } = drawCases(13, index);
    const observed = Object.values(waysIn).map((way) =>
      way(spec).then(
        (form) => observe(form, { inputs }),
        ({ path }) => ({ path }),
      ),
    );
    const [expected, ...others] = await Promise.all(observed);
    expect(others, JSON.stringify(spec)).toEqual([expected, expected]);
    if (expected.results) compared++;
  }
  expect(compared).toBeGreaterThan(30);
});
