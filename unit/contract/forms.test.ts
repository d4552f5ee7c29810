import { describe, expect, test, vi } from 'vitest';
import { XSchema } from 'xnode-sdk';
import {
  argumentsFromForm,
  createClient,
  defineService,
  describeContract,
  formSpecFromAction,
  isException,
} from 'xnode-sdk/contract';
import { allRules, createForm } from 'xnode-sdk/forms';
import { XNode } from 'xnode-sdk/server';
import { host } from '../support/services.js';

describe("a form as an action's arguments", () => {
  const element = (name, type, more?) => ({ spec: { name, type, ...more } });
  const form = createForm(
    {
      elements: [
        element('name', 'text'),
        element('age', 'number', { attributes: { min: 13 } }),
        element('papers', 'file', { attributes: { multiple: true } }),
        element('blob', 'fieldset', { elements: ['name', 'type', 'base64'].map((key) => element(key, 'text')) }),
      ],
      input_filter: {
        name: { required: true, filters: [{ name: 'StringSuffix', options: { suffix: '!' } }] },
        age: { filters: [{ name: 'ToInt' }] },
      },
    },
    { rules: allRules },
  );
  const contract = defineService({
    name: 'club',
    version: '1.0',
    actions: { join: { arguments: form, exceptions: { 1: 'Taken' } } },
  });
  function connect(join) {
    const fetch = vi.fn(new XNode().register(contract, { join }).process);
    return { fetch, club: createClient(contract, { host, fetch }) };
  }

  test('gives the handler values filtered once, with files, and without unknown fields', async () => {
    const join = vi.fn();
    const blob = { name: 'a', type: 'b', base64: 'c' };
    const papers = [new File([Uint8Array.of(0, 255)], 'ä.bin', { type: 'application/pdf' })];
    await connect(join).club.join({ name: 'Ana', age: '30', papers, blob, admin: '1' });
    const [values] = join.mock.calls[0];
    expect(values).toEqual({ name: 'Ana!', age: 30, papers: [expect.any(File)], blob });
    const [file] = values.papers;
    expect([file.name, file.type, [...new Uint8Array(await file.arrayBuffer())]]).toEqual([
      'ä.bin',
      'application/pdf',
      [0, 255],
    ]);
  });

  test("is refused with the form's issues, by the client or by the node", async () => {
    const { club, fetch } = connect(() => {});
    const { issues } = form.validate({ age: '12' });
    await expect(club.join({ age: '12' })).rejects.toMatchObject({ kind: 'request', issues });
    expect(fetch).not.toHaveBeenCalled();
    await expect(club.join({ age: '12' }, { checkArguments: false })).rejects.toMatchObject({
      kind: 'action',
      code: 107,
      issues,
    });
  });

  test.each([[{ name: 'a', type: '', base64: '!' }], [{ name: 'a', size: 1 }], ['a.txt']])(
    'refuses %j as a file',
    async (file) => {
      const call = connect(() => {}).club.join({ name: 'Ana', age: '30', papers: [file] }, { checkArguments: false });
      await expect(call).rejects.toMatchObject({ code: 107, issues: [{ name: expect.stringMatching(/^papers/) }] });
    },
  );

  test.each([
    ['1000 files', Array(1001).fill({ name: 'a', type: '', base64: '' })],
    ['20000 lists, rows', Array(200).fill(Array(200).fill({}))],
  ])('refuses more than %s', async (limit, papers) => {
    const call = connect(() => {}).club.join({ name: 'Ana', age: '30', papers }, { checkArguments: false });
    await expect(call).rejects.toMatchObject({ code: 107, message: expect.stringContaining(limit) });
  });

  test("a handler's own refusal can name a field", async () => {
    const issues = [{ name: 'name', path: ['name'], code: 'taken', message: 'Pick another.' }];
    const { club } = connect((_, { exception }) => Promise.reject(exception(1, issues)));
    const error = await club.join({ name: 'Ana', age: '30' }).catch((thrown) => thrown);
    expect([isException(error, contract.actions.join, 1), error.issues]).toEqual([true, issues]);
  });

  test('has a schema that older clients can call', async () => {
    expect(describeContract(contract).actions[0].arguments.map(({ name, type }) => `${name};${type}`)).toEqual([
      'name;4',
      'age;4',
      'papers;5',
      'blob;6',
    ]);
    const club = await XSchema.load(host, 'club', '1.0', { fetch: connect(() => {}).fetch });
    expect(await club.join({ name: 'Ana', age: '30' })).toBeNull();
  });
});

describe("a form from an action's schema", () => {
  const texts = ['null', 'false', '9007199254740993', '0.5', '', '[1]', '{"a":1}', 'x', 'AQ==', '1970-01-01T00:00:00Z'];
  const action = (required) => ({
    name: 'a',
    exceptions: [],
    returnType: 0,
    arguments: texts.map((_, type) => ({ name: type === 2 ? 'a[b]' : `v${type}`, type, required })),
  });
  const form = (required) => createForm(formSpecFromAction(action(required)));
  const data = () => Object.fromEntries(form(true).fields.map(({ name }, type) => [name, texts[type]]));

  test('turns what a person typed into arguments of every type', () => {
    const { issues, values } = form(true).validate(data());
    expect(issues).toEqual([]);
    const list = argumentsFromForm(action(true), values);
    expect(list.map(({ value }) => value)).toEqual([
      null,
      false,
      9007199254740993n,
      0.5,
      '',
      [1],
      { a: 1 },
      'x',
      Uint8Array.of(1),
      new Date(0),
    ]);
    expect(list[2].name).toBe('a[b]');
  });

  test('needs the required fields, and sends no optional one left empty', () => {
    expect(form(true).validate({}).issues).toHaveLength(8);
    const { valid, values } = form(false).validate(Object.fromEntries(Object.keys(data()).map((name) => [name, ''])));
    expect([valid, argumentsFromForm(action(false), values)]).toEqual([true, []]);
  });

  test('names the field whose text is not of its type', () => {
    expect(() => argumentsFromForm(action(true), { ...data(), v5: '[1' })).toThrow(
      expect.objectContaining({
        issues: [expect.objectContaining({ name: 'v5', message: expect.stringContaining('array, in JSON') })],
      }),
    );
  });
});
