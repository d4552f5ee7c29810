import { afterEach, describe, expect, it, vi } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { german } from 'xnode-sdk/validators/de';
import { waysIn } from '../tooling/ways-in.js';

const input = (name, options) => ({ required: false, validators: [{ name, options }] });
const specWith = (name, options) => ({ input_filter: { other: { required: false }, x: input(name, options) } });
const formWith = (name, options, more?) => createForm(specWith(name, options), { rules: allRules, ...more });
const codesOf = (form, data) => form.validate(data).issues.map(({ name, code }) => `${name}:${code}`);

describe.each(Object.entries(waysIn))('through %s', (_, make) => {
  it('RequiredIf refuses a blank and an absent field, row by row', async () => {
    const input_filter = { kind: { required: false }, vat: input('RequiredIf', { field: 'kind', is: 'company' }) };
    const form = await make({ input_filter: { rows: { type: 'collection', input_filter } } });
    const rows = [{ kind: 'company', vat: '' }, { kind: 'person' }, { kind: 'company' }, { kind: 'company', vat: '1' }];
    expect(codesOf(form, { rows })).toEqual(['rows[0][vat]:isEmpty', 'rows[2][vat]:isEmpty']);
    expect(form.validateField('rows[2][vat]', { rows })).toHaveLength(1);
  });

  it('When runs the comparisons that it holds', async () => {
    const validators = [
      { name: 'CompareWithField', options: { field: 'other', operator: '>' } },
      { name: 'CompareWithToday', options: { operator: '>' } },
    ];
    const form = await make(specWith('When', { field: 'other', validators }));
    expect(codesOf(form, { other: '2001-01-02', x: '2001-01-01' })).toEqual(['x:valueNotAbove', 'x:dateNotAfter']);
    expect(codesOf(form, { other: ' ', x: '2001-01-01' })).not.toContain('x:dateNotAfter');
  });
});

it.each([
  [{}, ['0', ['', 'a'], new File(['1'], 'a.txt')], [undefined, '', [], [''], new File([], '')]],
  [{ is: [1, 'b'] }, ['1', 1, true, ['a', 'b']], ['01', 'B', undefined]],
  [{ is: '' }, ['', undefined, []], ['0']],
  [{ isNot: 'a' }, ['b', '', undefined], ['a', ['a', 'b']]],
])('the condition %j', (condition, holding, failing) => {
  const form = formWith('RequiredIf', { field: 'other', ...condition });
  const holds = (other) => codesOf(form, { other }).includes('x:isEmpty');
  expect([holding.filter((other) => !holds(other)), failing.filter(holds)]).toEqual([[], []]);
});

it('reads a value that is nested without end as filled in', () => {
  const other = [];
  other.push(other);
  expect(formWith('RequiredIf', { field: 'other' }).validateField('x', { other })).toHaveLength(1);
});

it('waits for an asynchronous rule beside RequiredIf', async () => {
  const spec = specWith('RequiredIf', { field: 'other' });
  const form = createForm(
    { input_filter: { ...spec.input_filter, x: { ...spec.input_filter.x, filters: [async (x) => x] } } },
    { rules: allRules },
  );
  expect((await form.validateAsync({ other: 'a', x: '' })).issues).toMatchObject([{ code: 'isEmpty' }]);
});

it('translates the messages', () => {
  const messageOf = (name, options, data) =>
    formWith(name, options, { translator: german }).validate(data).issues[0].message;
  expect(messageOf('RequiredIf', { field: 'other' }, { other: 'a' })).toBe(german.isEmpty);
  expect(messageOf('CompareWithField', { field: 'other', operator: '<=' }, { other: '5', x: '10' })).toContain('bis 5');
});

it('compares with the parts of a date select', () => {
  const form = formWith('CompareWithField', { field: 'other', operator: '>=' });
  const other = { day: '9', month: '2', year: '2031' };
  expect(['2031-02-08', '2031-02-09'].map((x) => form.validateField('x', { other, x }).length)).toEqual([1, 0]);
});

describe('CompareWithToday', () => {
  afterEach(() => vi.useRealTimers());

  const serverTime = Date.parse('2031-02-09T23:30:00+01:00');
  const days = ['2031-02-08', '2031-02-09', '2031-02-10', '2031-02-11'];
  const accepted = (form) => days.filter((x) => form.validate({ x }).valid).map((day) => Number(day.slice(-2)));

  function openedAt(visitorTime: number, options: object) {
    vi.useFakeTimers({ now: visitorTime, toFake: ['Date', 'performance'] });
    return formWith('CompareWithToday', { timezone: 'Europe/Berlin', now: serverTime / 1000, ...options });
  }

  it("moves on at the server's midnight, even if the visitor's clock is a year behind", () => {
    const form = openedAt(serverTime - 365 * 86_400_000, { operator: '==' });
    expect(accepted(form)).toEqual([9]);
    vi.advanceTimersByTime(31 * 60_000);
    expect(accepted(form)).toEqual([10]);
  });

  it.each([
    ['>=', [9, 10, 11]],
    ['<=', [8, 9, 10]],
    ['==', [9, 10]],
    ['!=', [8, 9, 10, 11]],
  ])('with %s, refuses only what is wrong both for a cached page and for a fast clock', (operator, expected) => {
    expect(accepted(openedAt(serverTime + 86_400_000, { operator }))).toEqual(expected);
  });

  it('checks an age', () => {
    const form = openedAt(serverTime, { operator: '<=', offset: '-18 years', format: 'd.m.Y' });
    expect(form.validate({ x: '09.02.2013' }).valid).toBe(true);
    expect(form.validate({ x: '10.02.2013' }).issues[0].message).toBe('Choose 09.02.2013 or earlier.');
  });

  it('compares months if the format has no day', () => {
    const form = openedAt(serverTime, { operator: '>=', format: 'm/y' });
    expect(['01/31', '02/31'].map((x) => form.validate({ x }).valid)).toEqual([false, true]);
  });

  it("goes by the visitor's day if it has no zone", () => {
    vi.useFakeTimers({ now: new Date(2031, 1, 9, 23, 59), toFake: ['Date'] });
    expect(accepted(formWith('CompareWithToday', { operator: '==' }))).toEqual([9]);
  });
});

it.each([
  ['RequiredIf', { feild: 'a' }, 'Did you mean "field"?'],
  ['RequiredIf', { field: 'a[]' }, '"field" must be a name'],
  ['RequiredIf', { field: 'a', is: 'b', isNot: 'c' }, '"isNot" must be left out'],
  ['When', { field: 'a' }, '"validators" must be an array'],
  ['CompareWithField', { field: 'a', operator: '=>' }, '"operator" must be among'],
  ['CompareWithToday', { operator: '<', offset: 'soon' }, '"offset" must be such as'],
  ['CompareWithToday', { operator: '<', timezone: 'Mars' }, '"timezone" must be a zone'],
  ['CompareWithToday', { operator: '<', format: 'H:i' }, '"format" must be a date format with a year'],
])('%s refuses the options %j', (name, options, text) => {
  expect(() => formWith(name, options)).toThrow(text);
});
