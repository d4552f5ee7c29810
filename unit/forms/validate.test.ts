import { describe, expect, it } from 'vitest';
import { allRules, createForm, defaultValues, issuesFromMessages, validValues } from 'xnode-sdk/forms';
import { address, entries, faults, lines, oneField } from './specs.js';

const spec = { elements: entries({ name: 'email', type: 'email' }, address, lines()) };
const form = createForm(spec);
const wrong = { email: 'x', address: { street: 'Main', zip: 'x' }, lines: [{ quantity: '0', note: 'n' }, {}] };

describe('validate', () => {
  it('reads FormData and URLSearchParams by their nested names', () => {
    const query = new URLSearchParams('email=a@b&address[zip]=1&lines[0][quantity]=2&other=1');
    const data = new FormData();
    for (const [name, value] of query) data.append(name, value);
    const values = { email: 'a@b', address: { street: null, zip: '1' }, lines: [{ quantity: '2', note: null }] };
    for (const sent of [query, data]) expect(form.validate(sent)).toEqual({ valid: true, values, issues: [] });
  });

  it("reads an instance of the user's own class", () => {
    class Person {
      field = 'a@b';
    }
    expect(createForm(oneField({ type: 'email' })).validate(new Person()).valid).toBe(true);
  });

  it.each([
    [['address[street]'], { address: { street: 'Main' } }],
    [[{ address: ['street'] }], { address: { street: 'Main' } }],
    [
      { 0: 'email', lines: ['note'] },
      { email: 'x', lines: [{ note: 'n' }, { note: null }] },
    ],
    [['lines[][note]'], { lines: [{ note: 'n' }, { note: null }] }],
    [['lines[0][note]'], { lines: [{ note: 'n' }] }],
    [['address'], { address: wrong.address }],
  ])('keeps to the group %j', (only, values) => expect(form.validate(wrong, { only }).values).toEqual(values));

  it("uses the spec's validation_group unless a call gives its own", () => {
    const grouped = createForm({ ...spec, validation_group: ['email'] });
    expect(faults(grouped.validate(wrong))).toEqual(['email: regexNotMatch']);
    expect(grouped.validateField('address[zip]', wrong)).toEqual([]);
    expect(faults(grouped.validate(wrong, { only: ['address'] }))).toEqual(['address[zip]: regexNotMatch']);
  });

  it('refuses a group that names no field', () => {
    expect(() => form.validate({}, { only: ['address[city]'] })).toThrow('"address[city]", which is no field');
  });

  it('leaves out what except names', () => {
    expect(faults(form.validate(wrong, { except: ['email', 'address', 'lines[0][quantity]', 'other'] }))).toEqual([
      'lines[1][quantity]: isEmpty',
    ]);
  });

  it('judges only what came, with partial', () => {
    expect(form.validate({ address: { street: 'a' } }, { partial: true })).toEqual({
      valid: true,
      values: { address: { street: 'a' } },
      issues: [],
    });
    expect(faults(form.validate({ email: '' }, { partial: true }))).toEqual(['email: isEmpty']);
  });

  it('gives the valid values alone', () => {
    expect(validValues(form.validate(wrong))).toEqual({
      address: { street: 'Main' },
      lines: [{ note: 'n' }, { note: null }],
    });
  });

  it('has no valid values when the data as a whole is refused', () => {
    expect(validValues(form.validate(new URLSearchParams('a=1&'.repeat(100_001))))).toEqual({});
  });

  it('translates labels, choices and messages', () => {
    const translator = {
      Language: 'Sprache',
      German: 'Deutsch',
      isEmpty: 'Leer.',
      regexNotMatch: 'Format.',
      Mine: 'Meins',
    };
    const elements = entries(
      { name: 'a', type: 'select', options: { label: 'Language', value_options: { de: 'German' } } },
      { name: 'b', type: 'email' },
    );
    const german = createForm({ elements, input_filter: { c: { error_message: 'Mine' } } }, { translator });
    expect(german.field('a')).toMatchObject({ label: 'Sprache', choices: [{ label: 'Deutsch' }] });
    expect(german.validate({ b: 'x' }).issues.map(({ message }) => message)).toEqual(['Leer.', 'Format.', 'Meins']);
  });
});

describe('asynchronous rules', () => {
  const isTaken = async (value: unknown) => (value === 'ana' ? [{ code: 'taken', message: 'Taken.' }] : []);
  const input_filter = {
    name: { filters: [async (value: unknown) => `${value}`.toLowerCase()], validators: [isTaken] },
    other: [],
  };
  const slow = createForm({ input_filter });

  it('are awaited, and their issues keep the order of the fields', async () => {
    expect(faults(await slow.validateAsync({ name: 'ANA' }))).toEqual(['name: taken', 'other: isEmpty']);
  });

  it('make validate throw, naming the field', () => {
    expect(() => slow.validate({ name: 'ana' })).toThrow('"name" has an asynchronous rule. Use validateAsync');
  });

  it('reject when they fail, so that a failure is not taken for a verdict', async () => {
    const broken = createForm(oneField({}, { validators: [() => Promise.reject(new Error('offline'))] }));
    await expect(broken.validateAsync({ field: 'a' })).rejects.toThrow('offline');
  });

  it('give an issue for data that a filter cannot read', async () => {
    const packed = createForm(oneField({}, { filters: [{ name: 'Decompress' }] }), { rules: allRules });
    expect(faults(await packed.validateAsync({ field: 'not gzip' }))).toEqual(['field: unreadable']);
  });
});

describe('one field', () => {
  it('is found by the name of its control', () => {
    expect(form.field('lines[7][quantity]')).toMatchObject({
      name: 'lines[__index__][quantity]',
      kind: 'number',
      required: true,
    });
    expect(form.field(['lines'])).toMatchObject({ holds: 'rows', count: 1, allowAdd: true, placeholder: '__index__' });
    for (const name of ['', 'constructor', 'address[city]']) expect(form.field(name)).toBeUndefined();
  });

  it('is plain data, with nothing of how it is judged', () => {
    expect(structuredClone(form.fields)).toEqual(JSON.parse(JSON.stringify(form.fields)));
    expect(Object.keys(form).join(' ')).toBe('fields serverOnly field validate validateAsync validateField ~standard');
  });

  it('gets the issues that the whole form gives it', () => {
    for (const issue of form.validate(wrong).issues) expect(form.validateField(issue.name, wrong)).toEqual([issue]);
    for (const name of ['lines', 'address', 'address[street]', 'nothing', ''])
      expect(form.validateField(name, wrong)).toEqual([]);
  });

  it('reads no more than its rules do', () => {
    const input_filter = { a: [], b: { validators: [{ name: 'Identical', options: { token: 'a' } }] }, c: [] };
    const read: unknown[] = [];
    const data = new Proxy(
      { a: '1', b: '2', c: '3' },
      {
        get(target, key) {
          if (key in target) read.push(key);
          return Reflect.get(target, key);
        },
        ownKeys: () => expect.unreachable(),
      },
    );
    expect(createForm({ input_filter }).validateField('b', data)).toMatchObject([{ code: 'notSame' }]);
    expect(read).toEqual(['b', 'a']);
  });
});

it('gives default values in the shape of the data', () => {
  const value_options = [
    { value: 1, label: 'One', selected: true },
    { value: 2, label: 'Two' },
  ];
  const elements = entries(
    { name: 'age', type: 'number', attributes: { value: 18 } },
    { name: 'news', type: 'checkbox' },
    { name: 'one', type: 'radio', options: { value_options } },
    { name: 'some', type: 'multi-checkbox', attributes: { value: [2] }, options: { value_options } },
    { name: 'send', type: 'submit' },
    lines(),
  );
  expect(defaultValues(createForm({ elements }))).toEqual({
    age: '18',
    news: '0',
    one: '1',
    some: ['2'],
    lines: [{ quantity: '', note: '' }],
  });
});

describe('issuesFromMessages', () => {
  it("converts Laminas's nested messages", () => {
    const messages = {
      a: { isEmpty: 'A' },
      b: ['B'],
      lines: { 3: { day: { x: 'C', y: 'D' } } },
      rows: [{ id: { z: 'E' } }],
      none: [],
    };
    const issues = issuesFromMessages(messages);
    expect(faults({ issues })).toEqual([
      'a: isEmpty',
      'b: invalid',
      'lines[3][day]: x',
      'lines[3][day]: y',
      'rows[0][id]: z',
    ]);
    expect(issues[2]).toEqual({ name: 'lines[3][day]', path: ['lines', 3, 'day'], code: 'x', message: 'C' });
    expect(issuesFromMessages([])).toEqual([]);
  });

  it('refuses anything else, saying where', () => {
    expect(() => issuesFromMessages('{}')).toThrow('at the top');
    expect(() => issuesFromMessages({ a: { b: 1 } })).toThrow('at "a[b]"');
  });
});
