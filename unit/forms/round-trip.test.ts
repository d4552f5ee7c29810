import { describe, expect, it } from 'vitest';
import { XException } from 'xnode-sdk';
import { createClient, defineService } from 'xnode-sdk/contract';
import {
  allRules,
  createForm,
  defaultValues,
  groupIssues,
  issuesFromMessages,
  issuesFromReply,
  toSubmission,
  toZod,
} from 'xnode-sdk/forms';
import { HttpClient } from 'xnode-sdk/http';
import { XNode } from 'xnode-sdk/server';
import { createTestFetch } from 'xnode-sdk/testing';
import { entries, oneField } from './specs.js';

const value_options = { a: 'A', b: 'B' };
const formOf = (element, input?) => createForm(oneField(element, input), { rules: allRules });
const pairs = (form, state) =>
  [...toSubmission(form, state).formData].map(([name, value]) => `${name}=${value.name ?? value}`);
const rows = (name, ...elements) => ({
  name,
  type: 'collection',
  options: { target_element: { type: 'fieldset', elements: entries(...elements) } },
});

describe('toSubmission', () => {
  const file = new File(['x'], 'a.txt');
  const boxes = { type: 'multi-checkbox', options: { value_options } };

  it.each([
    [{}, ' a & b ', ['field= a & b ']],
    [{}, null, ['field=']],
    [{}, undefined, []],
    [{ attributes: { disabled: true } }, 'a', []],
    [{ type: 'textarea' }, 'a\nb\r\nc', ['field=a\r\nb\r\nc']],
    [{ type: 'number' }, Number.NaN, ['field=']],
    [{ type: 'number' }, 1e-7, ['field=0.0000001']],
    [{ type: 'checkbox' }, true, ['field=1']],
    [{ type: 'checkbox' }, false, ['field=0']],
    [{ type: 'checkbox', options: { use_hidden_element: false } }, false, []],
    [{ type: 'time' }, '09:15', ['field=09:15:00']],
    [{ type: 'date' }, null, ['field=']],
    [{ type: 'date', options: { format: 'Y-d-m' } }, '2030-02-01', ['field=2030-01-02']],
    [{ type: 'date', options: { format: 'd.m.Y' } }, '2030-02-30', ['field=2030-02-30']],
    [{ type: 'month' }, new Date('2030-03-01'), ['field=2030-03']],
    [{ type: 'MonthSelect' }, new Date('2030-03-01'), ['field[month]=03', 'field[year]=2030']],
    [{ type: 'radio', options: { value_options } }, '', []],
    [{ type: 'radio', options: { value_options, use_hidden_element: true } }, null, ['field=']],
    [{ type: 'select', options: { value_options, empty_option: '' } }, '', ['field=']],
    [{ type: 'select', options: { value_options: [{ value: 'a', disabled: true }] } }, 'a', []],
    [boxes, ['b', 'a'], ['field[]=a', 'field[]=b']],
    [boxes, 'a', ['field[]=a']],
    [boxes, false, []],
    [{ ...boxes, options: { value_options, use_hidden_element: true, unchecked_value: 'no' } }, [], ['field=no']],
    [{ type: 'file' }, new Set([file]), ['field=a.txt']],
    [{ type: 'file' }, 'saved.png', ['field=']],
    [{ type: 'file', attributes: { multiple: true } }, [file, file], ['field[]=a.txt', 'field[]=a.txt']],
    [{ type: 'captcha' }, { id: '1', input: 'a' }, ['field[id]=1', 'field[input]=a']],
  ])('sends for %j that holds %j what a browser does', (element, field, expected) => {
    expect(pairs(formOf(element), { field })).toEqual(expected);
  });

  it('names rows within rows, under a wrapping name, and leaves out keys that are no field', () => {
    const form = createForm({
      name: 'order',
      options: { wrap_elements: true },
      elements: entries(rows('lines', rows('parts', { name: 'what' }))),
    });
    expect(pairs(form, { lines: [{ parts: [] }, { id: 'x', parts: [{ what: 'a' }] }] })).toEqual([
      'order[lines][1][parts][0][what]=a',
    ]);
  });

  it('gives the same as an object, without an empty file control', () => {
    const form = createForm({ elements: entries({ name: 'a', type: 'file' }, rows('b', { name: 'c', type: 'file' })) });
    expect(toSubmission(form, { a: null, b: [{ c: file }] }).data).toEqual({ b: [{ c: file }] });
  });

  it('gives data that a node filters once', async () => {
    const elements = entries(
      { name: 'at', type: 'time' },
      { name: 'on', type: 'checkbox' },
      { name: 'cv', type: 'file' },
    );
    const form = createForm(
      { elements, input_filter: { by: { filters: [{ name: 'HtmlEntities' }] } } },
      { rules: allRules },
    );
    const service = defineService({ name: 'a', version: '1.0', actions: { save: { arguments: form } } });
    const saved = [];
    const node = new XNode().register(service, { save: (values) => void saved.push(values) });
    const client = createClient(service, { host: 'https://example.com/', fetch: node.process });
    await client.save(toSubmission(form, { at: '09:15', on: true, cv: new Set([file]), by: '&' }).data);
    expect(saved).toMatchObject([{ at: '09:15:00', on: '1', cv: { name: 'a.txt' }, by: '&amp;' }]);
  });

  it('refuses a state that it cannot write', () => {
    expect(() => toSubmission(formOf({}), new FormData())).toThrow('as an object');
    expect(() => toSubmission(formOf({}), { field: new Map() })).toThrow('"field" (Map)');
  });
});

describe('a saved record', () => {
  const yesNo = { type: 'checkbox', options: { checked_value: 'yes', unchecked_value: 'no' } };
  const german = { type: 'date', options: { format: 'd.m.Y' } };
  const open = (form, field) => defaultValues(form, { as: 'controls', values: { field } });

  it.each([
    [{ type: 'checkbox', attributes: { value: '1' } }, '0', false],
    [{ type: 'checkbox', attributes: { value: '1' } }, null, false],
    [{ type: 'checkbox', attributes: { value: '1' } }, undefined, true],
    [{ type: 'checkbox' }, 1, true],
    [yesNo, 'no', false],
    [yesNo, 1, true],
    [{ type: 'checkbox', options: { checked_value: '0', unchecked_value: '1' } }, 1, false],
    [{ attributes: { value: 'default' } }, null, ''],
    [{ type: 'password' }, '$2y$10$hash', ''],
    [{ type: 'file' }, 'saved.png', null],
    [{ type: 'number' }, 0, '0'],
    [{ type: 'radio', options: { value_options: ['No', 'Yes'] } }, false, '0'],
    [{ type: 'select', options: { value_options } }, null, 'a'],
    [{ type: 'select', options: { value_options, empty_option: '' } }, null, ''],
    [{ type: 'multi-checkbox', options: { value_options: ['A', 'B'] } }, [1], ['1']],
    [{ type: 'multi-checkbox', options: { value_options } }, null, []],
    [german, '04.05.2030', '2030-05-04'],
    [german, '2030-05-04', '2030-05-04'],
    [german, { date: '2030-05-04 00:00:00.000000', timezone_type: 3, timezone: 'Asia/Tokyo' }, '2030-05-04'],
    [german, new Date('2030-05-04'), '2030-05-04'],
    [{ type: 'datetime-local' }, '2030-05-04 06:30:00', '2030-05-04T06:30'],
    [{ type: 'datetime-local' }, '2030-05-04T06:30:00+02:00', '2030-05-04T06:30'],
    [{ type: 'month' }, '2030-05-01', '2030-05'],
    [{ type: 'time' }, '09:15:00', '09:15:00'],
    [{ type: 'DateSelect' }, '1990-03-09', { day: '09', month: '03', year: '1990' }],
    [rows('field', { name: 'on', type: 'checkbox' }), { 2: { on: '0' }, 5: { on: 1 } }, [{ on: false }, { on: true }]],
    [rows('field', { name: 'what' }), null, []],
  ])('opens in %j, from %j', (element, saved, field) => expect(open(formOf(element), saved)).toEqual({ field }));

  it.each([
    [{ name: 'HtmlEntities' }, 'Tom &amp; Ren&eacute;&#039;s', "Tom & René's"],
    [{ name: 'HtmlEntities' }, '&amp;amp;', '&amp;'],
    [{ name: 'StringTrim' }, '&amp;', '&amp;'],
    [{ name: 'NumberParse', options: { locale: 'de_DE' } }, 1.234, '1,234'],
    [{ name: 'NumberParse', options: { locale: 'de_DE' } }, 1.5, '1,5'],
    [{ name: 'NumberParse', options: { locale: 'fr_FR' } }, -1234.25, '-1234,25'],
    [{ name: 'NumberParse', options: { locale: 'en_US' } }, 1.234, '1.234'],
  ])('is saved unchanged through %j', (filter, saved, shown) => {
    const form = formOf({}, { filters: [filter] });
    const state = open(form, saved);
    expect(state).toEqual({ field: shown });
    expect(form.validate(toSubmission(form, state).formData).values).toEqual({ field: saved });
  });

  it('fills the fields that only an input filter names', () => {
    const form = createForm({ input_filter: { city: {}, tags: {}, other: {} } });
    const state = defaultValues(form, { as: 'controls', values: { city: 'Bonn', tags: ['a'], id: 1 } });
    expect(pairs(form, state)).toEqual(['city=Bonn', 'tags[0]=a']);
  });
});

describe("a server's refusal", () => {
  const form = createForm({
    elements: entries(
      rows('lines', { name: 'what' }),
      { name: 'tags', type: 'multi-checkbox', options: { value_options } },
      { name: 'token', type: 'csrf' },
      { name: 'id', type: 'hidden' },
    ),
  });
  const issue = { name: 'lines[0][what]', path: ['lines', 0, 'what'], code: 'invalid', message: 'No.' };
  const messages = { lines: [{ what: ['No.'] }] };
  const refusal = (body, status = 422) => Response.json(body, { status });
  const read = async (reply) => (await issuesFromReply(form, reply)).map(({ key, message }) => `${key}: ${message}`);

  it.each([
    ['an object', { propertyPath: 'lines[0].what', title: 'No.' }, 'lines.0.what: No.'],
    ['an array', { propertyPath: '[lines][0][what]', title: 'No.' }, 'lines.0.what: No.'],
    ['the whole of an API Platform resource', { propertyPath: '', message: 'No.', code: null }, 'form: No.'],
  ])("is read from Symfony's violations of %s", async (_, violation, shown) => {
    expect(await read(refusal({ title: 'Validation Failed', violations: [violation] }))).toEqual([shown]);
  });

  it.each([
    ['getMessages()', messages, 'application/json'],
    ['API Tools', { type: 'about:blank', detail: 'Failed', validation_messages: messages }, 'application/problem+json'],
    ['Laravel', { message: 'No.', errors: { 'lines.0.what': ['No.'] } }, 'application/json'],
  ])('is read from %s, however it arrives', async (_, json, type) => {
    const answer = { status: 422, headers: { 'content-type': type }, body: JSON.stringify(json) };
    const fetch = createTestFetch(answer, answer, answer);
    const post = (throwOnError) => new HttpClient({ fetch, throwOnError }).post('https://example.com/');
    const error = await post(true).catch((thrown) => thrown);
    expect(error.issues).toEqual([issue]);
    expect(issuesFromMessages(json)).toEqual([issue]);
    const axiosError = Object.assign(new Error(), { response: { status: 422, headers: {}, data: json } });
    for (const reply of [json, refusal(json), post(false), post(true), error, axiosError]) {
      expect(await issuesFromReply(form, reply)).toEqual([{ ...issue, key: 'lines.0.what' }]);
    }
  });

  it("is read from a node's exception, a list of issues, and messages under a key", async () => {
    for (const reply of [new XException('', 107, { issues: [issue] }), [issue], { errors: messages, ok: false }]) {
      expect(await read(reply)).toEqual(['lines.0.what: No.']);
    }
  });

  it('is moved to where a page shows it', async () => {
    const body = { 'tags.1': ['A'], token: { notSame: 'B' }, id: ['C'], other: ['D'] };
    expect(await read(refusal(body))).toEqual(['tags: A', 'form: B', 'form: id: C', 'form: other: D']);
  });

  it('is never empty for a failure, and keeps the details of a 500 from people', async () => {
    const notSent = ['form: The form could not be sent. Try again.'];
    expect(await read(new Response('<html>', { status: 413 }))).toEqual(notSent);
    expect(await read(refusal({ message: 'SQLSTATE' }, 500))).toEqual(notSent);
    expect(await read(refusal({ message: 'Page expired.' }, 419))).toEqual(['form: Page expired.']);
    expect(await read(refusal(messages, 200))).toEqual([]);
    await expect(read(new TypeError('Failed to fetch'))).rejects.toThrow('Failed to fetch');
  });

  it('is grouped by the names that TanStack Form gives fields', async () => {
    const issues = await issuesFromReply(form, { ...messages, token: ['B'] });
    expect(groupIssues(issues)).toEqual({ form: [issues[1]], fields: { 'lines[0].what': [issues[0]] } });
  });
});

describe('a field with no control', () => {
  const form = createForm({
    elements: entries({ name: 'token', type: 'csrf' }, { name: 'id', type: 'hidden' }),
    input_filter: { id: { required: true } },
  });

  it('leaves an empty CSRF token to the server', () => {
    expect(form['~standard'].validate({ token: '', id: '1' })).toEqual({ value: { token: '', id: '1' } });
    expect(toZod(form).safeParse({ token: '', id: '1' }).success).toBe(true);
    expect(form.validate({ token: '', id: '1' }).valid).toBe(false);
  });

  it('has its error repeated for the form', () => {
    expect(form['~standard'].validate({ id: '' }).issues).toMatchObject([
      { path: ['id'] },
      { path: ['form'], message: 'id: Fill in this field.' },
    ]);
  });
});
