import { describe, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { loadForm } from 'xnode-sdk/forms/load';
import { chunkImports } from '../../lib/forms/load/chunks/index.generated.js';
import { elementTypes } from '../../lib/forms/load/core.generated.js';
import { rulesIn } from '../../lib/forms/load/exported-form.js';
import { serverRules } from '../../lib/forms/load/names.generated.js';
import { neededChunks } from '../../lib/forms/load/needed-chunks.js';
import { joinTables } from '../../lib/forms/spec/tables.js';

const withInput = (input: object) => ({ input_filter: { a: input } });
const codesOf = (form, a: unknown) => form.validate({ a }).issues.map(({ code }) => code);

it('can import each rule, element and input of allRules', async () => {
  const chunks = await Promise.all(Object.values(chunkImports).map((load) => load()));
  const loaded = joinTables({ validators: serverRules, elementTypes }, ...rulesIn(chunks));
  const namesIn = (table) => Object.entries(table).map(([key, entry]) => [key, (entry.definition ?? entry).name]);
  for (const [name, table] of Object.entries(joinTables(allRules))) {
    expect(namesIn(loaded[name]).sort()).toEqual(namesIn(table).sort());
  }
});

describe('the chunks that a spec needs', () => {
  it('are those of its nested rules and its rows, and no others', () => {
    const validators = [{ name: 'Iban' }, { name: 'Hex', server_only: true }];
    const chain = { name: 'ValidatorChain', options: { validators } };
    const spec = {
      elements: [
        { spec: { name: 'Date', type: 'collection', options: { target_element: { attributes: { type: 'date' } } } } },
      ],
      input_filter: { Date: { type: 'ArrayInput', validators: [{ name: 'Explode', options: { validator: chain } }] } },
    };
    expect(neededChunks(spec).sort()).toEqual(['hand-written', 'identifiers', 'lists', 'rows', 'structure']);
  });

  it('include those of the filters that an Inflector names', () => {
    const inflector = { name: 'Inflector', options: { target: ':a', rules: { ':a': ['StripTags'] } } };
    expect(neededChunks({ exported: 1, ...withInput({ filters: [inflector] }) }).sort()).toEqual([
      'strip-tags',
      'words',
    ]);
  });

  it('include those of a part that stands in two places', () => {
    const digits = [{ name: 'Alpha' }, { name: 'DateSelect' }];
    expect(neededChunks(withInput({ validators: digits, filters: digits }))).toContain('dates');
  });
});

it('refuses an element kind that holds itself twice, and soon', async () => {
  const pair = (element) => ({ ...element, type: 'fieldset', elements: [entry('a'), entry('b')] });
  const entry = (name) => ({ spec: { name, type: 'pair' } });
  await expect(loadForm({ elements: [entry('a')] }, { elements: { pair } })).rejects.toThrow('levels deep');
});

it('imports the rules of an element kind of your own', async () => {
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

it('fetches the translator for a pattern that needs it, even inside an element kind of your own', async () => {
  const regex = (options) => withInput({ validators: [{ name: 'Regex', options }] });
  expect(neededChunks(regex({ pattern: '/^\\d+$/' }))).not.toContain('patterns');
  expect(neededChunks(regex({ pattern: '/^\\h$/' }))).toContain('patterns');
  const code = (element) => ({ ...element, type: 'text', input: regex({ pattern: '/^a\\h$/' }).input_filter.a });
  const form = await loadForm({ elements: [{ spec: { name: 'a', type: 'code' } }] }, { elements: { code } });
  expect([codesOf(form, 'a\t'), codesOf(form, 'ah')]).toEqual([[], ['regexNotMatch']]);
});
