import { describe, expect, it, vi } from 'vitest';
import { allRules, createForm, type FormSpec, renderControl } from 'xnode-sdk/forms';
import { address, entries, faults, lines, oneField } from './specs.js';

const formOf = (spec: object) => createForm(spec as FormSpec, { rules: allRules });
const own = { name: 'App\\Own', server_only: true };
const listed = [{ name: 'field', rule: 'App\\Own' }];
const digits = { name: 'Digits' };

describe('server_only', () => {
  it('on a validator leaves the others to run, even behind its break', () => {
    const form = formOf(oneField({}, { validators: [{ ...own, break_chain_on_failure: true }, digits] }));
    expect(form.serverOnly).toEqual(listed);
    expect(['1', 'x', ''].map((field) => faults(form.validate({ field })))).toEqual([
      [],
      ['field: notDigits'],
      ['field: isEmpty'],
    ]);
  });

  it('works inside Explode and a chain', () => {
    const chain = { name: 'ValidatorChain', options: { validators: [own, digits] } };
    const form = formOf(oneField({}, { validators: [{ name: 'Explode', options: { validator: chain } }] }));
    expect(form.serverOnly).toEqual(listed);
    expect(['1,2', '1,x'].map((field) => faults(form.validate({ field })))).toEqual([[], ['field: notDigits']]);
  });

  it("on a NotEmpty stands in for Laminas's own", () => {
    const form = formOf(oneField({}, { validators: [{ name: 'NotEmpty', server_only: true }] }));
    expect([form.validate({ field: ' ' }).valid, form.field('field')?.allowEmpty]).toEqual([true, true]);
  });

  it('on a filter runs the filters before it, and refuses nothing', () => {
    const filters = [{ name: 'StringToUpper' }, own, { name: 'StringTrim', priority: 2000 }, { name: 'ToInt' }];
    const form = formOf(oneField({ type: 'number' }, { filters, validators: [digits] }));
    expect(form.serverOnly).toEqual(listed);
    expect(form.validate({ field: ' a ' })).toEqual({ valid: true, values: { field: 'A' }, issues: [] });
    for (const field of [undefined, '', ['a']]) expect(faults(form.validate({ field }))).toEqual([]);
    expect(renderControl(form, 'field')).not.toContain('required');
  });

  it('holds for a filter that the serverOnly option names', () => {
    const form = createForm(oneField({}, { filters: [{ name: 'App\\Own' }], validators: [digits] }), {
      serverOnly: ['App\\Own'],
    });
    expect([form.serverOnly, form.validate({ field: 'x' }).valid]).toEqual([listed, true]);
  });

  it("on a file's filter leaves its validators, which come first", () => {
    const validators = [{ name: 'FileExtension', options: { extension: 'png' } }];
    const form = formOf(oneField({ type: 'file' }, { filters: [own], validators }));
    expect(faults(form.validate({ field: new File(['a'], 'a.txt') }))).toEqual(['field: fileExtensionFalse']);
  });

  it('on an input, a nested filter or the form gives the data as it came', () => {
    const mark = { server_only: true, rule: 'App\\Own' };
    const elements = entries({ name: 'mail', type: 'email' }, address, lines());
    const data = { mail: ' x ', address: { zip: 'x' }, lines: [{ quantity: 'x' }] };
    const input_filter = {
      mail: mark,
      address: { type: 'InputFilter', ...mark },
      lines: { type: 'collection', ...mark },
    };
    for (const [spec, names] of [
      [{ elements, input_filter }, ['mail', 'address', 'lines']],
      [{ elements, ...mark }, ['']],
    ] as const) {
      const form = formOf(spec);
      expect(form.serverOnly).toEqual(names.map((name) => ({ name, rule: 'App\\Own' })));
      expect(form.validate(data)).toEqual({ valid: true, values: data, issues: [] });
      expect([form.validateField('address[zip]', data), form.warnings]).toEqual([[], []]);
    }
  });
});

describe('an exported spec', () => {
  const exported = (input_filter: object, ...elements: object[]) => ({
    exported: 1,
    elements: entries(...elements),
    input_filter,
  });

  it('takes no rule from an element, and adds no NotEmpty', () => {
    const form = formOf(
      exported({ a: { required: true } }, { name: 'a', type: 'email' }, { name: 'b', type: 'email' }),
    );
    expect(form.validate({ a: ' ', b: 'x' })).toEqual({ valid: true, values: { a: ' ' }, issues: [] });
  });

  it("gives the server's words for what is missing, as they are", () => {
    const messages = { isEmpty: 'Leer: %value%', notArray: 'Keine Liste' };
    const form = formOf(
      exported({ a: { required: true, messages }, b: { type: 'ArrayInput', required: true, messages } }),
    );
    expect(form.validate({ b: 'x' }).issues).toMatchObject([
      { code: 'isEmpty', message: 'Leer: %value%' },
      { code: 'NotArray', message: 'Keine Liste' },
    ]);
  });

  it('leaves a rule that is unknown or cannot be made to the server, with a warning', () => {
    const validators = [
      { name: 'App\\Own' },
      { name: 'Regex', options: { pattern: '/(?R)/' } },
      { name: 'Iban' },
      digits,
    ];
    const form = createForm(exported({ a: { required: true, validators } }, { name: 'a', type: 'date-select' }));
    expect(form.serverOnly.map(({ rule }) => rule)).toEqual(['App\\Own', 'Regex', 'Iban']);
    expect(form.warnings.map(({ path }) => path)).toEqual(
      [0, 1, 2].map((index) => `input_filter.a.validators[${index}]`),
    );
    expect(faults(form.validate({ a: 'x' }))).toEqual(['a: notDigits']);
  });

  it('runs a rule that the page supplies, and makes it once', () => {
    const make = vi.fn(() => () => [{ code: 'odd', message: 'Odd.' }]);
    const form = createForm(exported({ a: { validators: [{ name: 'Even' }] } }), {
      rules: { validators: { Even: make } },
    });
    expect([faults(form.validate({ a: '1' })), form.serverOnly, make.mock.calls.length]).toEqual([['a: odd'], [], 1]);
  });

  it('refuses no shape that Laminas takes', () => {
    const inputs = {
      a: { required: true },
      b: { type: 'InputFilter' },
      c: { type: 'OptionalInputFilter', d: { required: true } },
    };
    const result = formOf(exported(inputs, { name: 'a' })).validate({ a: ['x'], b: 'x', c: 'x' });
    expect(result).toEqual({ valid: true, values: { a: ['x'], b: {}, c: null }, issues: [] });
  });

  it('applies `each` to the rows that came, and leaves out an `if_present` collection that did not', () => {
    const form = formOf(exported({ a: { type: 'InputFilter', if_present: true, each: { validators: [digits] } } }));
    expect(form.validate({}).values).toEqual({});
    expect(faults(form.validate({ a: ['1', 'x'] }))).toEqual(['a[1]: notDigits']);
  });

  it('gives the error of the server for a file control that was left empty', () => {
    const input = { type: 'FileInput', required: true, validators: [{ name: 'File\\UploadFile' }] };
    const data = new FormData();
    data.append('a', new File([], ''));
    expect(faults(formOf(exported({ a: input })).validate(data))).toEqual(['a: fileUploadFileErrorNoFile']);
  });

  it('is refused when a later exporter wrote it', () => {
    expect(() => formOf({ exported: 2 })).toThrow('at exported: this was written by a newer exporter');
  });
});
