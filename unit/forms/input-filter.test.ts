import { describe, expect, it } from 'vitest';
import { allRules, createForm, type FormSpec, validValues } from 'xnode-sdk/forms';
import { address, entries, faults, lines, oneField } from './specs.js';

const judge = (spec: FormSpec, data: unknown) => createForm(spec, { rules: allRules }).validate(data);
const digits = { name: 'Digits' };

describe('an element and its declared input', () => {
  it("runs the element's rules and then the declared ones", () => {
    const spec = oneField({ type: 'email' }, { validators: [{ name: 'StringLength', options: { min: 5 } }] });
    expect(faults(judge(spec, { field: ' a ' }))).toEqual(['field: regexNotMatch', 'field: stringLengthTooShort']);
  });

  it('lets a higher priority go before the rules of the element, and break the chain', () => {
    const spec = oneField({ type: 'email' }, { validators: [{ ...digits, priority: '2', break_chain_on_failure: 1 }] });
    expect(faults(judge(spec, { field: 'a' }))).toEqual(['field: notDigits']);
  });

  it('finds a chain break among the options', () => {
    const validators = [{ ...digits, options: { break_chain_on_failure: true } }, { name: 'Hex' }];
    expect(faults(judge(oneField({}, { validators }), { field: 'z' }))).toEqual(['field: notDigits']);
  });

  it('makes an optional element required by declaring it', () => {
    expect(faults(judge(oneField({}, []), {}))).toEqual(['field: isEmpty']);
    expect(faults(judge(oneField({ type: 'file' }, []), {}))).toEqual(['field: isEmpty']);
  });

  it('takes allow_empty without required for optional', () => {
    expect(judge(oneField({ type: 'email' }, { allow_empty: true }), {}).valid).toBe(true);
    expect(judge(oneField({ type: 'email' }, { allow_empty: true, required: true }), {}).valid).toBe(false);
  });

  it('loses the fallback of an element with rules of its own, as Laminas does', () => {
    expect(faults(judge(oneField({ type: 'number' }, { fallback_value: '1' }), { field: 'x' }))).toEqual([
      'field: regexNotMatch',
    ]);
  });

  it('filters a fallback, and gives none to an optional field that did not come', () => {
    const input = { fallback_value: ' 7 ', filters: [{ name: 'StringTrim' }], validators: [digits] };
    expect(judge(oneField({}, input), { field: 'x' }).values).toEqual({ field: '7' });
    expect(judge(oneField({}, { ...input, required: false }), {}).values).toEqual({ field: null });
    expect(judge(oneField({}, { fallback_value: null }), {})).toMatchObject({ valid: true, values: { field: null } });
  });

  it('replaces all messages with the error_message', () => {
    const spec = oneField({}, { error_message: 'No.', validators: [digits, { name: 'Hex' }] });
    for (const data of [{}, { field: 'z' }])
      expect(judge(spec, data).issues.map(({ message }) => message)).toEqual(['No.']);
  });

  it("words a missing value as the spec's own NotEmpty does", () => {
    const validators = [{ name: 'NotEmpty', options: { type: 'string', messages: { isEmpty: 'Who?' } } }];
    expect(judge(oneField({}, { validators }), {}).issues[0]?.message).toBe('Who?');
  });

  it('merges two inputs of one name in a list', () => {
    const input_filter = [
      { name: 'a', validators: [digits] },
      { name: 'a', required: false },
    ];
    expect(judge({ input_filter }, {}).valid).toBe(true);
    expect(faults(judge({ input_filter }, { a: 'x' }))).toEqual(['a: notDigits']);
  });

  it('obeys prefer_form_input_filter and use_input_filter_defaults', () => {
    const spec = {
      elements: entries({ name: 'a', type: 'email' }, { name: 'b', type: 'email' }),
      input_filter: { a: [] },
    };
    const data = { a: 'x', b: 'x' };
    expect(faults(judge({ ...spec, options: { prefer_form_input_filter: true } }, data))).toEqual(['b: regexNotMatch']);
    expect(judge({ ...spec, options: { use_input_filter_defaults: false } }, data)).toEqual({
      valid: true,
      values: { a: 'x' },
      issues: [],
    });
  });

  it("stops at break_on_failure, in the server's order", () => {
    const elements = entries({ name: 'mail', type: 'email' }, { name: 'a' }, { name: 'b' }, { name: 'c' });
    const input_filter = { c: [], a: { break_on_failure: true }, b: [] };
    expect(faults(judge({ elements, input_filter }, {}))).toEqual(['a: isEmpty', 'c: isEmpty']);
  });

  it('takes no wrong value behind a break for valid', () => {
    const input_filter = { a: { break_on_failure: true }, b: { validators: [digits] }, c: { validators: [digits] } };
    expect(validValues(judge({ input_filter }, { b: 'x', c: '1' }))).toEqual({ c: '1' });
  });

  it('gives validators the unfiltered fields beside them', () => {
    const inputs = {
      a: { filters: [{ name: 'StringTrim' }] },
      b: { validators: [{ name: 'Identical', options: { token: 'a' } }] },
    };
    const spec = { input_filter: { group: { type: 'InputFilter', ...inputs } } };
    expect(judge(spec, { a: 'outer', group: { a: 'x ', b: 'x ' } }).valid).toBe(true);
    expect(faults(judge(spec, { a: 'x', group: { a: 'x ', b: 'x' } }))).toEqual(['group[b]: notSame']);
  });

  it('has inputs called type and name', () => {
    expect(faults(judge({ input_filter: { type: { required: true }, name: [] } }, {}))).toEqual([
      'type: isEmpty',
      'name: isEmpty',
    ]);
  });
});

describe('an ArrayInput', () => {
  const spec = oneField({}, { type: 'ArrayInput', required: false, filters: [{ name: 'ToInt' }] });

  it('is an empty list when it did not come, and keeps keys', () => {
    expect(judge(spec, {}).values).toEqual({ field: [] });
    expect(judge(spec, { field: { x: '1' } }).values).toEqual({ field: { x: 1 } });
  });

  it('refuses text and null', () => {
    for (const field of ['1', '', null]) expect(faults(judge(spec, { field }))).toEqual(['field: NotArray']);
  });

  it('falls back when it did not come or an item is wrong, but not when it has no items', () => {
    const withFallback = oneField({}, { type: 'ArrayInput', fallback_value: ['0'], validators: [digits] });
    for (const data of [{}, { field: ['x'] }]) expect(judge(withFallback, data).values).toEqual({ field: ['0'] });
    expect([[], '1'].flatMap((field) => faults(judge(withFallback, { field })))).toEqual([
      'field: isEmpty',
      'field: NotArray',
    ]);
  });

  it('judges a whole collection of elements', () => {
    const tags = { type: 'collection', options: { target_element: { type: 'text' } } };
    const form = oneField(tags, { type: 'ArrayInput', validators: [digits] });
    expect(faults(judge(form, { field: ['1', 'x'] }))).toEqual(['field: notDigits']);
  });
});

describe('fieldsets', () => {
  it('passes an OptionalInputFilter that got nothing', () => {
    const spec = {
      elements: entries(address),
      input_filter: { address: { type: 'Laminas\\InputFilter\\OptionalInputFilter' } },
    };
    expect(judge(spec, {})).toEqual({ valid: true, values: { address: null }, issues: [] });
    expect(faults(judge(spec, { address: { street: 'a' } }))).toEqual(['address[zip]: isEmpty']);
  });

  it("lets a fieldset's own specification replace its elements' rules, unless the form has an input_filter", () => {
    const own = {
      ...address,
      type: 'Laminas\\Form\\InputFilterProviderFieldset',
      options: { input_filter_spec: { zip: [] } },
    };
    const data = { address: { zip: 'x' } };
    expect(judge({ elements: entries(own) }, data).valid).toBe(true);
    expect(faults(judge({ elements: entries(own), input_filter: [] }, data))).toEqual(['address[zip]: regexNotMatch']);
  });

  it('nests to any depth', () => {
    const outer = { name: 'a', type: 'fieldset', fieldsets: entries({ name: 'b', elements: entries(lines()) }) };
    const { issues } = judge({ elements: entries(outer) }, { a: { b: { lines: [{ quantity: 1 }, {}] } } });
    expect(issues).toMatchObject([{ name: 'a[b][lines][1][quantity]', path: ['a', 'b', 'lines', 1, 'quantity'] }]);
  });
});

describe('collections', () => {
  const filtered = (filter: object) => ({
    elements: entries(lines()),
    input_filter: { lines: { type: 'Laminas\\InputFilter\\CollectionInputFilter', ...filter } },
  });
  const row = { quantity: '1' };

  it("merges a collection filter's rules into each row", () => {
    const spec = filtered({
      input_filter: { quantity: { filters: [{ name: 'ToInt' }] }, note: { validators: [digits] } },
    });
    expect(judge(spec, { lines: [{ quantity: ' 2', note: '1', more: 1 }] }).values).toEqual({
      lines: [{ quantity: 2, note: '1' }],
    });
    expect(faults(judge(spec, { lines: [{ ...row, note: '1' }, { quantity: '0' }] }))).toEqual([
      'lines[1][quantity]: notGreaterThanInclusive',
      'lines[1][note]: isEmpty',
    ]);
  });

  it("holds a collection filter's required and count", () => {
    expect(judge(filtered({ required: true, required_message: 'Add one.' }), {}).issues).toEqual([
      { name: 'lines', path: ['lines'], code: 'isEmpty', message: 'Add one.' },
    ]);
    expect(faults(judge(filtered({ count: '2' }), { lines: [row] }))).toEqual(['lines: tooFewRows']);
  });

  it('holds allow_add and allow_remove', () => {
    const spec = { elements: entries(lines({ count: 2, allow_add: false, allow_remove: false })) };
    const verdicts = [1, 2, 3].map((length) => faults(judge(spec, { lines: Array(length).fill(row) })));
    expect(verdicts).toEqual([['lines: tooFewRows'], [], ['lines: tooManyRows']]);
  });

  it('has rows without any element', () => {
    const spec = { input_filter: { rows: { type: 'collection', input_filter: { id: { validators: [digits] } } } } };
    expect(faults(judge(spec, { rows: [{ id: '1' }, { id: 'x' }] }))).toEqual(['rows[1][id]: notDigits']);
  });
});

describe('ways of Laminas that a differential test found', () => {
  const provider = (name: string | undefined, input_filter_spec: object, ...elements: object[]) => ({
    name,
    type: 'InputFilterProviderFieldset',
    options: { input_filter_spec },
    elements: entries(...elements),
  });

  it('reports only the later of two Explodes, and the earlier when that passes', () => {
    const validators = [{ name: 'Explode', options: { validator: digits } }];
    const spec = oneField({ type: 'multi-checkbox', options: { value_options: { 1: 'One' } } }, { validators });
    expect([['x'], ['2'], ['1']].map((field) => faults(judge(spec, { field })))).toEqual([
      ['field: notDigits'],
      ['field: notInArray'],
      [],
    ]);
  });

  it('validates everything when a validation group loses its only collection', () => {
    const spec = {
      elements: entries({ name: 'a', type: 'email' }, lines({ count: 0 })),
      validation_group: { lines: ['note'] },
    };
    expect([{}, { lines: [{}] }].map((data) => faults(judge(spec, data)))).toEqual([['a: isEmpty'], []]);
  });

  it('reads text for a nested filter as no data in an exported form, and blames it in a hand-written one', () => {
    const input_filter = {
      a: { type: 'CollectionInputFilter' },
      b: { type: 'OptionalInputFilter', c: { required: true } },
    };
    const data = { a: 'x', b: 'x' };
    expect(judge({ exported: 1, input_filter }, data)).toEqual({ valid: true, values: { a: [], b: null }, issues: [] });
    expect(faults(judge({ input_filter }, data))).toEqual(['a: notArray', 'b: notArray']);
  });

  it('keeps the error_message off an ArrayInput that got no list', () => {
    const spec = oneField({}, { type: 'ArrayInput', error_message: 'No.' });
    expect(['x', []].map((field) => judge(spec, { field }).issues[0]?.message)).toEqual([
      'Send a list of values.',
      'No.',
    ]);
  });

  it('takes an empty object for an empty array', () => {
    expect(faults(judge({ input_filter: { a: { required: false, validators: [digits] } } }, { a: {} }))).toEqual([]);
  });

  it('sees no rows in a plain collection inside a row that provides its filter', () => {
    const spec = {
      elements: entries(
        lines({ target_element: provider(undefined, { z: { required: false } }, provider('b', {}, lines())) }),
      ),
    };
    expect(judge(spec, { lines: [{ b: { lines: [{}] } }] })).toEqual({
      valid: true,
      values: { lines: [{ z: null, b: { lines: [] } }] },
      issues: [],
    });
    expect(createForm(spec).warnings).toMatchObject([{ message: expect.stringContaining('[quantity]') }]);
  });

  it('holds allow_remove only in a fieldset that came', () => {
    const spec = {
      elements: entries({
        name: 'f',
        type: 'fieldset',
        elements: entries({ name: 'a' }, lines({ allow_remove: false })),
      }),
    };
    expect([{}, { f: { a: '' } }].map((data) => faults(judge(spec, data)))).toEqual([[], ['f[lines]: tooFewRows']]);
  });

  it("validates the elements of a row in their priorities' order", () => {
    const inner = {
      ...provider('p', { a: { break_on_failure: true } }),
      elements: [
        { spec: { name: 'a', type: 'email' }, flags: { priority: -5 } },
        { spec: { name: 'b', type: 'number' } },
      ],
    };
    const spec = {
      elements: entries(lines({ target_element: { type: 'fieldset', elements: entries(inner) } })),
      input_filter: [],
    };
    expect(faults(judge(spec, { lines: [{}] }))).toEqual(['lines[0][p][b]: isEmpty', 'lines[0][p][a]: isEmpty']);
  });

  it('keeps only the last message of a code in an exported form', () => {
    const validators = ['first', 'second'].map((notDigits) => ({ ...digits, options: { messages: { notDigits } } }));
    expect(judge({ exported: 1, input_filter: { a: { validators } } }, { a: 'x' }).issues).toMatchObject([
      { message: 'second' },
    ]);
  });
});
