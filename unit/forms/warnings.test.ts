import { describe, expect, it, vi } from 'vitest';
import { allRules, createForm, type FormSpec } from 'xnode-sdk/forms';
import { address, entries, everyKind, lines, oneField } from './specs.js';

const warningsOf = (spec: object) => createForm(spec as FormSpec, { rules: allRules }).warnings;
const provider = (name: string, input_filter_spec: object, ...elements: object[]) => ({
  name,
  type: 'Laminas\\Form\\InputFilterProviderFieldset',
  options: { input_filter_spec },
  elements: entries(...elements),
});

describe('a mistyped key', () => {
  it.each([
    [oneField({ required: true } as object), 'elements[0].spec.required', 'input_filter.field.required'],
    [oneField({ options: { required: true } }), 'elements[0].spec.options.required', 'input_filter.field.required'],
    [oneField({ label: 'A' } as object), 'elements[0].spec.label', 'options.label'],
    [oneField({ atributes: { id: 'a' } } as object), 'elements[0].spec.atributes', 'attributes'],
    [
      oneField({ type: 'select', options: { valueOptions: {} } }),
      'elements[0].spec.options.valueOptions',
      'value_options',
    ],
    [{ ...oneField({}), inputFilter: { field: {} } }, 'inputFilter', 'input_filter'],
    [{ ...oneField({}), validationGroup: ['field'] }, 'validationGroup', 'validation_group'],
    [{ ...oneField({}), options: { wrapElements: true } }, 'options.wrapElements', 'wrap_elements'],
    [{ elements: [{ spec: { name: 'a' }, flag: { priority: 1 } }] }, 'elements[0].flag', 'flags'],
    [oneField({}, { allowEmpty: true }), 'input_filter.field.allowEmpty', 'allow_empty'],
    [
      oneField({}, { validators: [{ name: 'Digits', option: {} }] }),
      'input_filter.field.validators[0].option',
      'options',
    ],
    [
      oneField({}, { validators: [{ name: 'StringLength', options: { mni: 3 } }] }),
      'input_filter.field.validators[0].options.mni',
      'min',
    ],
    [
      oneField(
        {},
        { validators: [{ name: 'Explode', options: { validator: { name: 'StringLength', options: { mxa: 3 } } } }] },
      ),
      'input_filter.field.validators[0].options.validator.options.mxa',
      'max',
    ],
    [{ input_filter: { rows: { type: 'collection', requierd: true } } }, 'input_filter.rows.requierd', 'required'],
  ])('is accepted, and reported with its path and likely spelling: %#', (spec, path, suggestion) => {
    expect(warningsOf(spec)).toEqual([
      { path, suggestion, message: expect.stringContaining(`Did you mean "${suggestion}"?`) },
    ]);
  });

  it("is not looked for among an application's own options, or the keys that editors and pages read", () => {
    const options = { label_options: {}, info: 'a', 'twb-layout': 'b', element_group: 'c' };
    const spec = { ...oneField({ type: 'select', options }), $schema: 'a', page: {}, server_check: {} };
    expect([...warningsOf(spec), ...warningsOf(everyKind)]).toEqual([]);
  });

  it.each([
    ['collection', 'add_label'],
    ['collection', 'allow_all'],
    ['collection', 'counter'],
    ['date', 'formatter'],
    ['radio', 'checked_value'],
    ['text', 'label_class'],
  ])("is not seen in a %s's own option %s, which only resembles one of ours", (type, key) => {
    const options = { [key]: 'a', ...(type === 'collection' && { target_element: { type: 'text' } }) };
    expect(warningsOf(oneField({ type, options }))).toEqual([]);
  });

  it.each([
    ['lable', 'label'],
    ['lebel', 'label'],
    ['value_option', 'value_options'],
    ['valueOptions', 'value_options'],
    ['empty_opttion', 'empty_option'],
  ])('is seen in the option %s, which is one slip from %s', (key, suggestion) => {
    expect(createForm(oneField({ type: 'select', options: { [key]: 'a' } })).warnings).toMatchObject([{ suggestion }]);
  });

  it('is reported on the console when it is an option of createForm', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    createForm(oneField({}), { rule: allRules } as object);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "rules"?')]]);
    warn.mockRestore();
  });
});

describe('a mistyped name', () => {
  const spec = oneField({}, { validators: [{ name: 'StringLenght' }] });

  it('of a rule throws with its likely spelling, and advises allRules only where they are missing', () => {
    expect(() => createForm(spec)).toThrow(/Did you mean "StringLength"\? Import allRules/);
    expect(() => createForm(spec, { rules: allRules })).toThrow(/Did you mean "StringLength"\? Add your own/);
  });

  it('of an element throws with its likely spelling and its path', () => {
    const message = expect.stringContaining('Did you mean "email"?');
    expect(() => createForm(oneField({ type: 'emial' }))).toThrow(
      expect.objectContaining({ path: 'elements[0].spec.type', message }),
    );
  });
});

describe('a rule that Laminas ignores', () => {
  const zip = { zip: { validators: [{ name: 'Digits' }] } };
  const rowsOf = (...elements: object[]) =>
    lines({ target_element: { type: 'fieldset', elements: entries(...elements) } });
  const declaredRows = { lines: { type: 'CollectionInputFilter', input_filter: {} } };
  const row = 'elements[0].spec.options.target_element.elements[0].spec';

  it.each([
    [oneField({ type: 'number' }, { fallback_value: '1' }), 'input_filter.field.fallback_value'],
    [oneField({ type: 'email' }, { type: 'ArrayInput' }), 'input_filter.field.type'],
    [{ elements: entries(address), input_filter: { address: {} } }, 'elements[0].spec.elements[1].spec'],
    [{ elements: entries(provider('a', zip, { name: 'zip', type: 'number' })) }, 'elements[0].spec.elements[0].spec'],
    [
      { elements: entries(provider('a', zip)), input_filter: { a: { type: 'InputFilter' } } },
      'elements[0].spec.options.input_filter_spec',
    ],
    [{ elements: entries(rowsOf(provider('a', zip))), input_filter: declaredRows }, `${row}.options.input_filter_spec`],
    [{ elements: entries(rowsOf(address)), input_filter: declaredRows }, `${row}.elements[1].spec`],
    [{ ...oneField({}), options: { input_filter_spec: zip } }, 'options.input_filter_spec'],
  ])('is reported where it is dropped here too: %#', (spec, path) => {
    expect(warningsOf(spec)).toEqual([{ path, message: expect.stringContaining('Laminas ignores') }]);
  });

  it('is not reported when the spec asks for that', () => {
    for (const options of [{ use_input_filter_defaults: false }, { prefer_form_input_filter: true }]) {
      expect(warningsOf({ ...oneField({ type: 'email' }, {}), options })).toEqual([]);
    }
  });

  it('is enforced on a plain fieldset, with word that the server does not', () => {
    const form = createForm({ elements: entries({ ...provider('a', zip), type: 'fieldset' }) });
    expect(form.validate({ a: { zip: 'x' } }).valid).toBe(false);
    expect(form.warnings).toEqual([
      {
        path: 'elements[0].spec.options.input_filter_spec',
        message: expect.stringContaining("server isn't enforcing"),
      },
    ]);
  });
});
