// @vitest-environment happy-dom
import { expect, it } from 'vitest';
import { allRules, createForm, defaultValues, type RenderOptions, renderForm } from 'xnode-sdk/forms';
import { faults, oneField } from './specs.js';

const years = { min_year: 2020, max_year: 2022, label: 'When' };
const formOf = (type: string, options = {}, translator = {}) =>
  createForm(oneField({ type, options: { ...years, ...options } }), { rules: allRules, translator });

function selectsOf(form: ReturnType<typeof formOf>, options?: RenderOptions): HTMLSelectElement[] {
  document.body.innerHTML = renderForm(form, options);
  return [...document.querySelectorAll('select')];
}
const selected = (select: HTMLSelectElement) => select.querySelector('[selected]')?.getAttribute('value');

it('needs allRules, and says so', () => {
  expect(() => createForm(oneField({ type: 'DateSelect' }))).toThrow('allRules');
});

it.each([
  ['MonthSelect', {}, 'month year'],
  ['Laminas\\Form\\Element\\DateSelect', {}, 'day month year'],
  ['date-time-select', {}, 'day month year hour minute'],
  ['dateTimeSelect', { should_show_seconds: true }, 'day month year hour minute second'],
])('renders %s %j as labelled selects under a legend, whose defaults are valid', (type, options, parts) => {
  const form = formOf(type, options);
  const selects = selectsOf(form);
  expect(selects.map(({ name }) => name)).toEqual(parts.split(' ').map((part) => `field[${part}]`));
  expect(selects.map((select) => select.getAttribute('aria-label')?.toLowerCase()).join(' ')).toBe(parts);
  expect(new Set(selects.map(({ id }) => id)).size).toBe(selects.length);
  expect(document.querySelector('legend')?.textContent).toBe('When');
  const firstChoices = selects.map(({ options: offered }, index) => [parts.split(' ')[index], offered[0]?.value]);
  expect(defaultValues(form)).toEqual({ field: Object.fromEntries(firstChoices) });
  expect(form.validate(defaultValues(form)).valid).toBe(true);
});

it('shows a date given by its parts or as the filtered text, even in a year that is not offered', () => {
  for (const field of [{ day: '9', month: '03', year: 1980 }, '1980-3-09']) {
    expect(selectsOf(formOf('DateSelect'), { values: { field } }).map(selected)).toEqual(['09', '03', '1980']);
  }
});

it("offers an empty choice, the years from the latest, and months in the translator's language", () => {
  const [month, year] = selectsOf(formOf('MonthSelect', { create_empty_option: true }, { '@@locale': 'de' }));
  expect([...(year?.options ?? [])].map(({ value }) => value)).toEqual(['', '2022', '2021', '2020']);
  expect(month?.options[3]?.textContent).toBe('März');
});

it('gives the issue of any part to the element', () => {
  const form = formOf('DateSelect');
  const data = { field: { day: '30', month: '02', year: '2021' } };
  expect(form.field('field[day]')?.kind).toBe('date-select');
  expect(form.validateField('field[day]', data)).toEqual(form.validate(data).issues);
  expect(form.validate(data).issues).toMatchObject([
    { name: 'field', message: expect.stringContaining('Choose a day') },
  ]);
});

it('gives an issue where Laminas throws for a missing part', () => {
  expect(faults(formOf('DateSelect').validate({ field: { day: '1' } }))).toEqual([expect.stringMatching(/^field: /)]);
});
