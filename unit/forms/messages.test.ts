import { expect, it } from 'vitest';
import { allRules, createForm, type ElementSpec, withAttributeRules } from 'xnode-sdk/forms';
import { lines, oneField } from './specs.js';

const options = { value_options: { a: 'A' } };
const messageOf = (element: ElementSpec, field: unknown, input?: object, translator = {}) =>
  createForm(oneField(element, input), { rules: allRules, translator }).validate({ field }).issues[0]?.message;

it.each([
  [{ type: 'radio', options }, undefined, 'Choose an option.'],
  [{ type: 'select', options }, '', 'Choose an option.'],
  [{ type: 'multi-checkbox', options }, [], 'Choose at least one option.'],
  [{ type: 'checkbox' }, undefined, 'Tick this box.'],
  [{ type: 'date', options: { format: 'd.m.Y' } }, 'x', 'Enter a valid date or time, such as 31.12.2025.'],
  [{ type: 'time' }, '14:30', 'Enter a valid date or time with seconds, such as 14:30:00.'],
  [{ type: 'date', attributes: { min: '2024-03-05' } }, '2024-03-04', 'Enter March 5, 2024 or later.'],
  [
    { type: 'date', attributes: { min: '2024-03-05', step: 7 } },
    '2024-03-06',
    expect.stringMatching(/7 days.*March 5, 2024/),
  ],
  [{ ...lines({ allow_add: false }), name: 'field' }, [{}, {}], 'Use at most 1 entry.'],
])('says what to do for %j', (element, field, message) => expect(messageOf(element, field)).toEqual(message));

it("lets a spec's own message and a translation of the code win over the element's words", () => {
  const select = { type: 'select', options: { disable_inarray_validator: true } };
  expect(messageOf(select, '', { validators: [{ name: 'NotEmpty' }] })).toBe('Choose an option.');
  expect(messageOf(select, '', { validators: [{ name: 'NotEmpty', options: { message: 'Pick.' } }] })).toBe('Pick.');
  expect(messageOf(select, '', undefined, { isEmpty: 'Leer.' })).toBe('Leer.');
});

it("describes a pattern by the control's title", () => {
  const input = { validators: [{ name: 'Regex', options: { pattern: '/^\\d{5}$/' } }] };
  const attributes = { title: 'Five digits', pattern: '\\d{5}' };
  expect(messageOf({ attributes }, 'x', input)).toBe('Five digits');
  expect(messageOf({ attributes: { title: 'Five digits' } }, 'x', input)).toBe('Use the requested format: Five digits');
  expect(createForm(withAttributeRules(oneField({ attributes }))).validate({ field: 'x' }).issues[0]?.message).toBe(
    'Five digits',
  );
});

it('keeps its English under a translator that returns its argument', () => {
  expect(messageOf({ type: 'email' }, '', undefined, (key: string) => key)).toBe('Fill in this field.');
});
