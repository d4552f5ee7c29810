import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allRules, createForm, type FormSpec, renderForm } from 'xnode-sdk/forms';
import { address, entries, everyKind, faults, lines, oneField } from './specs.js';

describe('bad data', () => {
  const notes = { name: 'notes', type: 'fieldset', elements: entries({ name: 'text' }) };
  const form = createForm({ elements: entries({ name: 'name' }, notes, lines()) }, { maxRows: 3 });

  it.each([
    [{ name: ['a'] }, 'name: notScalar'],
    [{ name: [] }, 'name: notScalar'],
    [{ name: { a: 1 } }, 'name: notScalar'],
    [{ name: new File(['a'], 'a') }, 'name: notScalar'],
    [{ notes: 'a' }, 'notes: notArray'],
    [{ notes: ['a'] }, 'notes: notArray'],
    [{ lines: 'a' }, 'lines: notArray'],
    [{ lines: ['a'] }, 'lines[0][quantity]: isEmpty'],
    [{ lines: Array(4).fill({ quantity: 1 }) }, 'lines: tooManyRows'],
    [{ lines: Array(1e9) }, 'lines: tooManyRows'],
    [{ lines: { a: 1, b: 1, c: 1, d: 1 } }, 'lines: tooManyRows'],
    [JSON.parse('{"__proto__":{"name":"a"}}'), ': forbiddenKey'],
    [JSON.parse('{"lines":{"__proto__":{"quantity":1}}}'), 'lines: forbiddenKey'],
    [new URLSearchParams('notes[__proto__][text]=a'), 'notes: forbiddenKey'],
    [new URLSearchParams(`name${'[a]'.repeat(65)}=1`), ': tooMuchData'],
    [new URLSearchParams('a=1&'.repeat(10_001)), ': tooMuchData'],
    ['name=a', ': notArray'],
  ])('gives an issue in case %#', (data, fault) => expect(faults(form.validate(data))).toEqual([fault]));

  it('takes 10,000 rows from a form, and no more', () => {
    const rows = (length: number) =>
      new URLSearchParams(
        Array.from({ length }, (_, row) => `lines[${row}][quantity]=1&lines[${row}][note]=`).join('&'),
      );
    const order = createForm({ elements: entries(lines()) });
    expect([faults(order.validate(rows(10_000))), faults(order.validate(rows(10_001)))]).toEqual([
      [],
      ['lines: tooManyRows'],
    ]);
  });

  it('finds nothing inherited under constructor', () => {
    expect(createForm({ elements: entries({ name: 'constructor' }) }).validate({}).values).toEqual({
      constructor: null,
    });
  });

  it('lets a list into a text element whose rules ask for one', () => {
    const spec = oneField({ type: 'hidden' }, { validators: [{ name: 'IsArray' }] });
    expect(createForm(spec, { rules: allRules }).validate({ field: ['a'] }).valid).toBe(true);
  });

  const all = createForm(everyKind);

  it('judges a megabyte of text in every element', () => {
    for (const text of ['1'.repeat(1e6), `a@${'a.'.repeat(5e5)}!`]) {
      const { issues } = all.validate(Object.fromEntries(all.fields.map(({ key }) => [key, `${text}!`])));
      expect(issues.map(({ name }) => name)).toEqual(
        expect.arrayContaining(['email', 'number', 'range', 'date', 'week']),
      );
    }
  });

  it('never makes validating or rendering throw', () => {
    const anything = fc.anything({
      withDate: true,
      withBigInt: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
      maxDepth: 3,
    });
    const data = fc.dictionary(fc.constantFrom(...all.fields.map(({ key }) => key)), anything, { size: 'medium' });
    fc.assert(
      fc.property(fc.oneof(data, data, anything), (sent) => {
        const { valid, values, issues } = all.validate(sent);
        expect(valid).toBe(issues.length === 0);
        for (const shown of [sent, values]) expect(renderForm(all, { values: shown, issues })).toMatch(/<\/form>$/);
      }),
      { seed: 5, numRuns: 100 },
    );
  });
});

describe('a malformed spec', () => {
  it.each([
    ['{"elements":[]}', 'the top: expected an object'],
    [{ fields: [] }, 'the top: expected "elements"'],
    [{ elements: 'a' }, 'elements: expected an array'],
    [{ elements: [{ name: 'a' }] }, 'elements[0]: expected { "spec"'],
    [{ elements: [{ spec: { type: 'text' } }] }, 'elements[0].spec.name: expected a name'],
    [oneField({ name: '__proto__' }), 'elements[0].spec.name: "__proto__" can\'t be a name'],
    [oneField({ type: 'emial' }), 'elements[0].spec.type: "emial" is no kind of element'],
    [oneField({ type: 'constructor' }), 'elements[0].spec.type: "constructor" is no kind'],
    [oneField({ type: 'collection' }), 'elements[0].spec.options.target_element: expected the element'],
    [
      oneField({ type: 'date', attributes: { min: '1.1.2024' } }),
      'elements[0].spec.attributes.min: "1.1.2024" doesn\'t have the format Y-m-d',
    ],
    [
      oneField({ type: 'time', attributes: { step: 0.5 } }),
      'elements[0].spec.attributes.step: expected a whole number',
    ],
    [oneField({ type: 'radio', options: { value_options: [{ label: 'a' }] } }), 'value_options[0]: expected a "value"'],
    [oneField({ validators: [{ name: 'Digits' }] } as object), 'elements[0].spec.validators: move this'],
    [oneField({ elements: entries({ name: 'a' }) }), 'elements[0].spec.type: only a fieldset'],
    [oneField({}, { required: 'false' }), 'input_filter.field.required: expected true or false'],
    [oneField({}, { validator: [{ name: 'Digits' }] }), 'input_filter.field.validator: an input has no such key'],
    [oneField({}, { validators: ['Digits'] }), 'input_filter.field.validators[0]: expected an array'],
    [oneField({}, { validators: [{}] }), 'input_filter.field.validators[0]: expected { "name"'],
    [oneField({}, { type: 'App\\Input' }), 'input_filter.field.type: "App\\Input" is not'],
    [
      oneField({}, { validators: [{ name: 'StringLength', options: { min: 'x' } }] }),
      'validators[0]: field "field": StringLength: option "min"',
    ],
    [
      { elements: entries(address), input_filter: { address: { zip: { required: true } } } },
      'add "type": "InputFilter"',
    ],
    [
      { elements: entries(lines()), input_filter: { lines: { type: 'InputFilter', note: [] } } },
      'CollectionInputFilter',
    ],
    [{ input_filter: [{ required: true }] }, 'input_filter[0].name: expected a name'],
    [{ input_filter: 'App\\Filter' }, 'input_filter: expected an array'],
    [{ ...oneField({}), validation_group: ['b'] }, 'validation_group: "b" is no field'],
  ])('is refused with the path to mistake %#', (spec, message) =>
    expect(() => createForm(spec as FormSpec)).toThrow(message),
  );

  it('is refused when it holds itself', () => {
    const element = { name: 'a', type: 'fieldset', elements: [] as object[] };
    element.elements.push({ spec: element });
    const filter: Record<string, unknown> = { type: 'InputFilter' };
    filter.a = filter;
    for (const spec of [element, { input_filter: filter }])
      expect(() => createForm(spec as FormSpec)).toThrow('levels deep');
  });

  it("says once where an element's attribute is wrong", () => {
    expect(() => createForm(oneField({ type: 'date', attributes: { max: 'x' } }))).toThrow(
      /^Form spec, at elements\[0\]\.spec\.attributes\.max: "x"/,
    );
  });

  it('gives a form or its own error, whatever a key holds', () => {
    const keys =
      'name type options attributes label value_options target_element count format min step required validators filters';
    const { part } = fc.letrec((tie) => ({
      part: fc.oneof(
        { maxDepth: 3 },
        fc.jsonValue({ maxDepth: 1 }),
        fc.constantFrom('select', 'collection', 'date', 'number', 'fieldset', 'InputFilter', 'Regex', 'ArrayInput'),
        fc.dictionary(fc.constantFrom(...keys.split(' ')), tie('part'), { maxKeys: 4 }),
      ),
    }));
    let built = 0;
    fc.assert(
      fc.property(part, part, (element, input) => {
        try {
          createForm(oneField(Object(element), input as object)).validate({ field: 'a' });
          built++;
        } catch (error) {
          expect(`${error}`).toMatch(/^TypeError: Form spec, at /);
        }
      }),
      { seed: 5, numRuns: 2000 },
    );
    expect(built).toBeGreaterThan(200);
  });
});

describe('rules that a form cannot run', () => {
  const naming = (kind: string, name: string) => oneField({}, { [kind]: [{ name }] });

  it.each([
    ['validators', 'Iban'],
    ['filters', 'StripTags'],
  ])('names the field, the rule and what to import, for %s', (kind, name) => {
    expect(() => createForm(naming(kind, name))).toThrow(
      new RegExp(`field "field" uses the rule "${name}".*Import allRules`),
    );
    expect(createForm(naming(kind, name), { rules: allRules }).serverOnly).toEqual([]);
  });

  it.each([
    'Csrf',
    'Laminas\\Session\\Validator\\Csrf',
    'Laminas\\Validator\\Db\\NoRecordExists',
    'Db\\RecordExists',
    'Laminas\\Db\\Validator\\RecordExists',
    'dbNoRecordExists',
    'Zend_Validate_Db_RecordExists',
    'App\\Validator\\Db\\Unique',
    'Laminas\\Captcha\\Image',
  ])('lists %s as for the server only', (rule) =>
    expect(createForm(naming('validators', rule)).serverOnly).toEqual([{ name: 'field', rule }]),
  );

  it.each(['Date', 'DateStep'])('asks for allRules rather than drop the strict option of %s', (name) => {
    const spec = oneField({}, { validators: [{ name, options: { strict: true } }] });
    expect(() => createForm(spec)).toThrow(/field "field".*"strict".*allRules/);
    expect(faults(createForm(spec, { rules: allRules }).validate({ field: '2024-1-5' }))).toEqual([
      'field: dateFalseFormat',
    ]);
  });

  it('lists csrf and captcha elements, and still wants their values', () => {
    const form = createForm({ elements: entries({ name: 'token', type: 'csrf' }, { name: 'human', type: 'captcha' }) });
    expect(form.serverOnly).toEqual([
      { name: 'token', rule: 'Csrf' },
      { name: 'human', rule: 'Captcha' },
    ]);
    expect(faults(form.validate({ human: { id: '1', input: 'a' } }))).toEqual(['token: isEmpty']);
  });

  it('lists the rules that the user names, and runs those the user supplies', () => {
    const spec = naming('validators', 'App\\Unique');
    expect(createForm(spec, { serverOnly: ['App\\Unique'] }).serverOnly).toEqual([
      { name: 'field', rule: 'App\\Unique' },
    ]);
    const rules = [allRules, { validators: { 'App\\Unique': () => () => [{ code: 'taken', message: 'Taken.' }] } }];
    expect(faults(createForm(spec, { rules }).validate({ field: 'a' }))).toEqual(['field: taken']);
  });

  it("finds the user's rule inside an Explode", () => {
    const spec = oneField({}, { validators: [{ name: 'Explode', options: { validator: { name: 'mine' } } }] });
    const Mine = () => (part: unknown) => (part === 'a' ? [] : [{ code: 'mine', message: 'No.' }]);
    expect(faults(createForm(spec, { rules: { validators: { Mine } } }).validate({ field: 'a,b' }))).toEqual([
      'field: mine',
    ]);
  });

  it('lists an option that needs a server', () => {
    const spec = oneField({}, { validators: [{ name: 'EmailAddress', options: { useMxCheck: true } }] });
    expect(createForm(spec, { rules: allRules }).serverOnly).toEqual([
      { name: 'field', rule: 'EmailAddress (useMxCheck)' },
    ]);
  });
});
