import Ajv from 'ajv';
import { describe, expect, it, vi } from 'vitest';
import { allRules } from 'xnode-sdk/forms';
import { allElements } from '../../lib/forms/form-rules.generated.js';
import * as keys from '../../lib/forms/spec/known-keys.js';
import { messageOptionNames } from '../../lib/rules/message-options.js';
import { ruleKey } from '../../lib/rules/rule-name.js';
import { entries } from '../../lib/tooling/build/catalogue.js';
import { formSchema } from '../../lib/tooling/build/form-schema/form-schema.js';
import { readOptionTypes } from '../../lib/tooling/build/form-schema/option-types.js';
import { recordedSpecs } from './recorded-specs.js';

const types = readOptionTypes();
const schema = formSchema(types);
const logger = { log: vi.fn(), warn: vi.fn(), error: vi.fn() };
const validate = new Ajv({ logger, allErrors: true }).compile(schema);

/** The places that the schema objects to. */
function faults(spec): string[] {
  validate(spec);
  const causes = (validate.errors ?? []).filter(({ keyword }) => keyword !== 'if');
  return [...new Set(causes.map(({ instancePath, params }) => `${instancePath}/${params.additionalProperty ?? ''}`))];
}

const withRule = (chain: string, rule: object) => ({ input_filter: { a: { [chain]: [rule] } } });

it("compiles in ajv's strict mode without a complaint", () => {
  expect(logger.warn).not.toHaveBeenCalled();
});

it('accepts every recorded and exported spec', () => {
  expect(recordedSpecs.flatMap(({ title, spec }) => faults(spec).map((place) => `${title}: ${place}`))).toEqual([]);
});

it.each([
  [{ elements: [{ spec: { name: 'a', required: true } }] }, '/elements/0/spec/required'],
  [{ elements: [], inputFilter: {} }, '/inputFilter'],
  [withRule('validators', { name: 'StringLength', options: { mni: 3 } }), '/input_filter/a/validators/0/options/mni'],
  [
    withRule('validators', { name: 'Laminas\\Validator\\File\\Size', options: { mx: 3 } }),
    '/input_filter/a/validators/0/options/mx',
  ],
  [
    withRule('validators', { name: 'Explode', options: { validator: { name: 'regex', options: { patern: '/a/' } } } }),
    '/input_filter/a/validators/0/options/validator/options/patern',
  ],
  [
    withRule('validators', { name: 'StringLength', options: { min: 'three' } }),
    '/input_filter/a/validators/0/options/min/',
  ],
  [withRule('filters', { name: 'StringTrim', options: { chars: 'x' } }), '/input_filter/a/filters/0/options/chars'],
  [{ input_filter: { a: { type: 'InputFilter', b: { requierd: true } } } }, '/input_filter/a/b/requierd'],
  [{ input_filter: { a: { required: 'false' } } }, '/input_filter/a/required/'],
  [
    { elements: [{ spec: { name: 'a', type: 'collection', options: { target_element: { typ: 'text' } } } }] },
    '/elements/0/spec/options/target_element/typ',
  ],
])('refuses %j', (spec, place) => {
  expect(faults(spec)).toEqual([place]);
});

it.each([
  withRule('validators', { name: 'App\\Validator\\StringLength', options: { anything: 1 } }),
  withRule('validators', { name: 'Alpha', options: { allow_white_space: 1, break_chain_on_failure: true } }),
  { $schema: './form.schema.json', input_filter: { type: { required: true }, name: [], rule: { required: false } } },
  { attributes: [], elements: { 3: { spec: { name: 'a', options: { own: 1 } } }, 5: null } },
])('accepts %j', (spec) => {
  expect(faults(spec)).toEqual([]);
});

describe('the schema and the types know what the reader knows', () => {
  const { element, entry, input, inputFilter, validator } = schema.definitions;
  const sorted = (names) => [...new Set(names)].sort();

  it.each([
    ['form', schema, [...keys.elementKeys, ...keys.formKeys]],
    ['element', element.else, keys.elementKeys],
    ['entry', entry, keys.entryKeys],
    ['input', input.else, keys.inputKeys],
    ['collection', inputFilter.then, keys.collectionKeys],
    ['rule', validator, keys.ruleKeys],
  ])('the keys of a %s', (_part, { properties }, known) => {
    expect(sorted(Object.keys(properties))).toEqual(sorted(known));
  });

  it('the elements and their options', () => {
    const elements = Object.values(allElements);
    expect(sorted(types.elementTypes)).toEqual(sorted(['fieldset', ...elements.map(({ kind }) => kind)]));
    const read = [...keys.elementOptions, ...keys.formOptions, ...elements.flatMap((each) => each.optionNames ?? [])];
    // Laminas takes `options` for `value_options`, and ZF1 `multiOptions`. `value_options` is the name to offer.
    expect(read.filter((name) => !['options', 'multiOptions'].includes(name) && !(name in types.elements))).toEqual([]);
  });

  it.each(['validators', 'filters'])('every one of the %s has a type, with no option that it lacks', (chain) => {
    const rules = entries.filter(({ table, file, exportsOnly }) => table === chain && file && !exportsOnly);
    const ruleOf = (name) => rules.find(({ keys }) => keys.includes(ruleKey(name)));
    const typedNames = Object.keys(types[chain]);
    expect(typedNames.filter((name) => !ruleOf(name))).toEqual([]);
    expect(rules.filter((rule) => !typedNames.map(ruleOf).includes(rule)).map(({ name }) => name)).toEqual([]);

    const unknown = typedNames.flatMap((name) => {
      const { options = [] } = allRules[chain][ruleOf(name).name].definition;
      return Object.keys(types[chain][name])
        .filter((option) => ![...options, ...messageOptionNames].includes(option))
        .map((option) => `${name}.${option}`);
    });
    expect(unknown).toEqual([]);
  });
});
