import { describe, expect, it } from 'vitest';
import { allRules, createForm, defaultValues, type ElementSpec, toZod } from 'xnode-sdk/forms';
import { entries, faults, lines, oneField } from './specs.js';

const optional = { required: false };
const value_options = { a: 'A' };

/** What `~standard` makes of a value, or its codes. `toZod` must agree. */
function read(element: ElementSpec, field: unknown, input?: object): unknown {
  const form = createForm(oneField(element, input), { rules: allRules });
  const result = form['~standard'].validate({ field }) as { value?: { field: unknown }; issues?: { code: string }[] };
  expect(toZod(form).safeParse({ field }).data).toEqual(result.value);
  return result.issues ? { codes: result.issues.map(({ code }) => code) } : result.value?.field;
}

describe('a value that a framework holds is read as its control would send it', () => {
  const custom = { checked_value: 'yes', unchecked_value: 'no' };
  const german = { type: 'date', options: { format: 'd.m.Y' } };

  it.each([
    [{ type: 'checkbox' }, false, '0'],
    [{ type: 'checkbox' }, true, '1'],
    [{ type: 'checkbox' }, undefined, '0'],
    [{ type: 'checkbox', options: custom }, true, 'yes'],
    [{ type: 'checkbox', options: custom }, null, 'no'],
    [{ type: 'checkbox', options: { use_hidden_element: false } }, false, { codes: ['isEmpty'] }],
    [{ type: 'number' }, Number.NaN, { codes: ['isEmpty'] }],
    [{ type: 'number' }, 30, 30],
    [{ type: 'time' }, '09:15', '09:15:00'],
    [{ type: 'time', options: { format: 'H:i' } }, '09:15:00', '09:15'],
    [{ type: 'time', options: { format: 'H:i' } }, '09:15:30', { codes: ['dateInvalidDate'] }],
    [{ type: 'time' }, new Date('1970-01-01T09:15Z'), '09:15:00'],
    [{ type: 'time' }, new Date(2030, 0, 1, 9, 15), '09:15:00'],
    [{ type: 'date', attributes: { min: '2030-01-01' } }, new Date('2030-01-01'), '2030-01-01'],
    [{ type: 'date', attributes: { min: '2030-01-01' } }, new Date(2030, 0, 1), '2030-01-01'],
    [
      { type: 'date', attributes: { min: '2030-01-01' } },
      new Date('2029-12-31'),
      { codes: ['notGreaterThanInclusive'] },
    ],
    [{ type: 'date' }, new Date(Number.NaN), { codes: ['isEmpty'] }],
    [german, '2030-01-02', '02.01.2030'],
    [german, '02.01.2030', '02.01.2030'],
    [german, '2030-02-30', { codes: ['dateInvalidDate'] }],
    [{ type: 'date', options: { format: 'Y-d-m' } }, '2030-02-01', '2030-02-01'],
    [{ type: 'datetime-local' }, new Date(2030, 0, 1, 9, 15), '2030-01-01T09:15'],
    [{ type: 'datetime-local' }, '2030-01-01T09:15:00', '2030-01-01T09:15'],
    [{ type: 'month' }, new Date('2030-03-01'), '2030-03'],
    [{ type: 'week' }, new Date('2024-12-30'), '2025-W01'],
    [{ type: 'DateSelect' }, new Date('2030-01-02'), '2030-01-02'],
    [{ type: 'DateTimeSelect' }, new Date(2030, 0, 2, 9, 15), '2030-01-02 09:15:00'],
  ])('%j: %j', (element, held, expected) => expect(read(element, held)).toEqual(expected));

  it('keeps the moment of a Date for a datetime', () => {
    const moment = new Date('2030-01-01T09:15Z');
    expect(new Date(read({ type: 'datetime' }, moment) as string)).toEqual(moment);
  });

  it('lets an optional field be blank in any of these ways', () => {
    expect(read({ type: 'number' }, Number.NaN, optional)).toBe('');
    expect(read({ type: 'date' }, null, optional)).toBeNull();
    expect(read({ type: 'date' }, new Date(Number.NaN), optional)).toBe('');
    expect(read({ type: 'multi-checkbox', options: { value_options } }, false, optional)).toEqual([]);
    expect(read({ type: 'file' }, new Set())).toBeNull();
  });

  it('holds a box to a rule that wants it ticked', () => {
    const input = { validators: [{ name: 'Identical', options: { token: '1' } }] };
    expect([true, false].map((held) => read({ type: 'checkbox' }, held, input))).toEqual(['1', { codes: ['notSame'] }]);
  });

  it('gives a length rule the digits of a number', () => {
    expect(read({}, 12345, { validators: [{ name: 'StringLength', options: { min: 5 } }] })).toBe('12345');
  });
});

it("reads values in rows and for other fields' rules, and leaves the framework's state alone", () => {
  const target_element = {
    type: 'fieldset',
    elements: entries({ name: 'a', type: 'date' }, { name: 'b', type: 'date' }),
  };
  const input_filter = { b: { validators: [{ name: 'Identical', options: { token: 'a' } }] } };
  const form = createForm({
    elements: entries(lines({ target_element })),
    input_filter: { lines: { type: 'collection', input_filter } },
  });
  const state = Object.freeze({ lines: Object.freeze([Object.freeze({ a: new Date(0), b: new Date(0) })]) });
  expect(form['~standard'].validate(state)).toEqual({ value: { lines: [{ a: '1970-01-01', b: '1970-01-01' }] } });
});

describe('a form with a checkbox and a date', () => {
  const day = { name: 'day', type: 'date', options: { format: 'd.m.Y' }, attributes: { value: '02.01.2030' } };
  const form = createForm({ elements: entries({ name: 'news', type: 'checkbox' }, day) });

  it("keeps Laminas's answers in validate", () => {
    expect(faults(form.validate({ news: false, day: '2030-01-02' }))).toEqual([
      'news: isEmpty',
      'day: dateInvalidDate',
    ]);
  });

  it("gives its controls' state, which reads back as what an untouched form sends", () => {
    const state = defaultValues(form, { as: 'controls' });
    expect(state).toEqual({ news: false, day: '2030-01-02' });
    expect(form['~standard'].validate(state)).toEqual({ value: defaultValues(form) });
  });
});

it.each([
  [{ type: 'range' }, '50'],
  [{ type: 'range', attributes: { min: 0, max: 5 } }, '3'],
  [{ type: 'range', attributes: { min: '0.1', max: '0.5', step: '0.1' } }, '0.3'],
  [{ type: 'range', attributes: { min: 0, max: 5, step: 'any' } }, '2.5'],
  [{ type: 'color' }, '#000000'],
  [
    {
      type: 'select',
      options: {
        value_options: [
          { value: 'a', label: 'A', disabled: true },
          { value: 'b', label: 'B' },
        ],
      },
    },
    'b',
  ],
])('starts %j where a browser does, and accepts it untouched', (element, start) => {
  const form = createForm({ elements: [{ spec: { name: 'field', ...element } }] });
  const state = defaultValues(form, { as: 'controls' });
  expect(state).toEqual({ field: start });
  expect(form['~standard'].validate(state)).toEqual({ value: state });
});
