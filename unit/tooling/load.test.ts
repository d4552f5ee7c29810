import { describe, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { loadForm } from 'xnode-sdk/forms/load';
import { commonRules } from '../../lib/forms/common-rules.generated.js';
import { exportedElementLoaders } from '../../lib/forms/load/exported-elements.js';
import { findLoader, ruleKeysOf } from '../../lib/forms/load/find-loader.js';
import { guessNames } from '../../lib/forms/load/guess-names.js';
import { makeForm } from '../../lib/forms/load/make-form.js';
import { handWritten } from '../../lib/forms/spec/hand-written/read-hand-written.js';
import { joinTables } from '../../lib/forms/spec/tables.js';
import { plainRegExp } from '../../lib/php/pcre/plain-pattern.js';
import { recordedSpecs } from './recorded-specs.js';

const withInput = (input: object) => ({ input_filter: { a: input } });
const codesOf = (form, a: unknown) => form.validate({ a }).issues.map(({ code }) => code);

describe.each(Object.entries(joinTables(commonRules, allRules)))('the %s', (table, entries) => {
  it('can each be imported, and are those of allRules', async () => {
    const essence = (entry) => entry?.definition?.name ?? entry?.name ?? entry;
    for (const [key, entry] of Object.entries(entries)) {
      const loaded = joinTables((await findLoader(table, key)?.()) ?? {})[table][key];
      expect.soft(essence(loaded), key).toEqual(essence(entry));
    }
  });
});

it.each(Object.entries(exportedElementLoaders))(
  "gives an exported %s all but its element's rules",
  async (key, load) => {
    const { input, serverRule, ...others } = joinTables(commonRules).elements[key];
    expect(await load()).toEqual(others);
  },
);

it('finds the names in nested rules and rows, and no others', () => {
  const chain = {
    name: 'ValidatorChain',
    options: { validators: [{ name: 'Iban' }, { name: 'Hex', server_only: true }] },
  };
  const spec = {
    elements: [
      { spec: { name: 'Isbn', type: 'collection', options: { target_element: { attributes: { type: 'date' } } } } },
    ],
    input_filter: { Isbn: { type: 'ArrayInput', validators: [{ name: 'Explode', options: { validator: chain } }] } },
  };
  expect(guessNames(spec).map(String).sort()).toEqual([
    'elements,collection',
    'elements,text',
    'inputs,ArrayInput',
    'validators,Explode',
    'validators,Iban',
    'validators,ValidatorChain',
  ]);
});

it('needs no second round of imports for any recorded form but an Inflector, whose filters are bare names', async () => {
  const late = [];
  for (const { title, spec } of recordedSpecs) {
    const loaded = await Promise.all(guessNames(spec).flatMap(([table, name]) => findLoader(table, name)?.() ?? []));
    function findLate(table, name) {
      const load = findLoader(table, name);
      if (load) late.push(`${title}: ${name}`);
      return load;
    }
    await makeForm(spec, {}, { loaded, handWritten, findLoader: findLate, ruleKeysOf, plainRegExp });
  }
  expect(late.filter((each) => !each.includes('Inflector'))).toEqual([]);
});

it('imports what only the reader can find, such as the rules of an element kind of your own', async () => {
  const chain = { name: 'ValidatorChain', options: { validators: [{ name: 'Iban' }] } };
  const account = (element) => ({ ...element, type: 'tel', input: { validators: [chain] } });
  const form = await loadForm({ elements: [{ spec: { name: 'a', type: 'account' } }] }, { elements: { account } });
  expect(codesOf(form, 'DE89370400440532013001')).toEqual(['ibanCheckFailed']);
});

it("takes createForm's options, and prefers a rule of your own", async () => {
  const form = await loadForm(withInput({ validators: [{ name: 'Iban' }, { name: 'Hex' }, { name: 'Digits' }] }), {
    rules: { validators: { Iban: () => () => [{ code: 'own', message: 'Own.' }] } },
    serverOnly: ['Hex'],
    translator: { notDigits: 'Nur Ziffern.' },
  });
  expect(form.validate({ a: 'x' }).issues.map(({ message }) => message)).toEqual(['Own.', 'Nur Ziffern.']);
  expect(form.serverOnly).toEqual([{ name: 'a', rule: 'Hex' }]);
});

const cyclic = { name: 'a', type: 'fieldset', elements: [] };
cyclic.elements.push({ spec: cyclic });

it.each([
  ['no spec', null],
  ['JSON text', '{}'],
  ['a spec that holds itself', cyclic],
  ['a bad option', withInput({ validators: [{ name: 'StringLength', options: { min: 'x' } }] })],
  ['an unknown rule', withInput({ validators: [{ name: 'Iban' }, { name: 'constructor' }] })],
  ['an unknown element', { elements: [{ spec: { name: 'a', type: '__proto__' } }] }],
])('rejects %s at the place that createForm names', async (_, spec) => {
  const expected = await (async () => createForm(spec, { rules: allRules }))().catch((error) => error);
  expect(expected).toBeInstanceOf(TypeError);
  await expect(loadForm(spec)).rejects.toMatchObject({ name: 'TypeError', path: expected.path });
});

it("fills in an exported spec's messages as Laminas does", async () => {
  const digits = { name: 'Digits', options: { messages: { notDigits: '%value% is no number' }, messageLength: 10 } };
  const form = await loadForm({ exported: 1, ...withInput({ required: true, validators: [digits] }) });
  expect(form.validate({ a: 'x' }).issues[0].message).toBe('x is no...');
});

it.each([
  ['the spec', '%value% is no number', {}],
  ['a translator', 'No number', { translator: { 'No number': '%value% is no number' } }],
])('writes a value as Laminas does into a message from %s', async (_, message, options) => {
  const between = { name: 'Between', options: { min: 5, max: 6, message } };
  const spec = { exported: 1, ...withInput({ required: true, validators: [between] }) };
  const form = await loadForm(spec, options);
  expect(form.validate({ a: 0.1 + 0.2 }).issues[0].message).toBe('0.3 is no number');
});

it.each([
  ['validators', 'StringLenght', 'StringLength'],
  ['filters', 'StripTag', 'StripTags'],
])('suggests the spelling of one of the %s', async (chain, name, likely) => {
  await expect(loadForm(withInput({ [chain]: [{ name }] }))).rejects.toThrow(`Did you mean "${likely}"?`);
});

it('fetches the translator for a pattern that needs it, even when that shows only in reading', async () => {
  const regex = (options) => withInput({ validators: [{ name: 'Regex', options }] });
  expect(guessNames(regex({ pattern: '/^\\d+$/' }))).toEqual([]);
  expect(guessNames(regex({ pattern: '/^\\h$/' }))).toEqual([['validators', 'Regex']]);
  const code = (element) => ({ ...element, type: 'text', input: regex({ pattern: '/^a\\h$/' }).input_filter.a });
  const form = await loadForm({ elements: [{ spec: { name: 'a', type: 'code' } }] }, { elements: { code } });
  expect([codesOf(form, 'a\t'), codesOf(form, 'ah')]).toEqual([[], ['regexNotMatch']]);
});
