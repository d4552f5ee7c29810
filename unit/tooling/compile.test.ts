import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { compileForm } from 'xnode-sdk/compile';
import { allRules, createForm } from 'xnode-sdk/forms';
import * as domExports from '../../lib/dom/compiled.js';
import * as formMakers from '../../lib/forms/makers.js';
import * as ruleMakers from '../../lib/tooling/compiled/makers.generated.js';
import * as released from '../../lib/tooling/compiled/released-options.js';
import * as runtime from '../../lib/tooling/compiled/v1.js';
import { compileAndRun } from './ways-in.js';

const withInput = (input: object) => ({ input_filter: { a: input } });
const withValidator = (name: string, options?: object) => withInput({ validators: [{ name, options }] });
const withElement = (element: object) => ({ elements: [{ spec: { name: 'a', ...element } }] });
const importsOf = (spec, options?) =>
  compileForm(spec, options)
    .match(/import \{([^}]*)\}/)[1]
    .match(/\w+/g);
const messagesOf = (form, a: unknown) => form.validate({ a }).issues.map(({ message }) => message);

it('loses no function to another of the same name', () => {
  const all = [domExports, formMakers, { ...ruleMakers, ...released }].flatMap(Object.entries);
  const exported = Object.values(runtime);
  expect(all.filter(([, value]) => !exported.includes(value))).toEqual([]);
});

it('translates patterns now, and imports the lean rule', () => {
  const spec = withValidator('Regex', { pattern: '/\\A[[:digit:]]++\\z/' });
  expect(compileForm(spec)).toContain('new RegExp(');
  expect(importsOf(spec)).toContain('matchesRegExp');
});

it.each([
  ['rows', withElement({ type: 'collection', options: { target_element: { type: 'text' } } })],
  ['dates', withElement({ type: 'time' })],
  ['slowRules', withElement({ type: 'file' })],
  ['slowRules', withInput({ filters: [{ name: 'Compress' }] })],
  ['slowRules', withInput({ filters: ['Encrypt', 'Decrypt'].map((name) => ({ name, options: { key: 'secret' } })) })],
])('gives bind the part %s only when the form needs it', (part, spec) => {
  expect(importsOf(spec)).toContain(part);
  expect(importsOf(withElement({ type: 'email' }))).not.toContain(part);
});

describe('mistakes', () => {
  const rule = 'input_filter.a.validators[0]';
  const cyclic = withElement({ options: {} });
  cyclic.elements[0].spec.options.form = cyclic;

  it.each([
    [withValidator('Regex', { pattern: '/(/' }), rule, /field "a"/],
    [withValidator('StringLength', { min: 5, max: 2 }), rule, /"max" must be/],
    [withValidator('StringLenght'), rule, /Did you mean "StringLength"\?/],
    [withValidator('Even'), rule, /list it in "ownValidators"/],
    [withInput({ validators: [() => []] }), rule, /can't be compiled/],
    [withElement({ type: 'emial' }), 'elements[0].spec.type', /emial/],
    ['{}', '', /parse it first/],
  ])('%j is refused with its path', (spec, path, message) => {
    expect(() => compileForm(spec)).toThrow(message);
    expect(() => compileForm(spec)).toThrow(expect.objectContaining({ name: 'TypeError', path }));
  });

  it('refuses a spec that holds itself', () => {
    expect(() => compileForm(cyclic)).toThrow(/nested more than/);
  });

  it('refuses names that are no list', () => {
    expect(() => compileForm(withInput({}), { ownFilters: 'Slug' })).toThrow('"ownFilters" must be a list of names');
  });

  it('prints warnings, unless onWarning takes them', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const onWarning = vi.fn();
    compileForm(withValidator('StringLength', { mni: 3 }));
    compileForm(withValidator('StringLength', { mni: 3 }), { onWarning });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/validators\[0\]\.options\.mni: .*"min"/)]]);
    expect(onWarning.mock.calls).toEqual([[expect.objectContaining({ suggestion: 'min' })]]);
    warn.mockRestore();
  });
});

describe("a spec's text stays text", () => {
  const marks = ['"', "'", '`', '\\', '\n', '\r', '\u2028', '\u2029', '\ud800', '\0', '$&', '$' + '{a}', '*/', '/*'];
  const phrases = ['</script>', '<!--', '//# sourceMappingURL=a', '__proto__', 'constructor', ';throw 1;', '\u202e'];
  const hostileText = fc.string({ unit: fc.constantFrom(...marks, ...phrases), minLength: 1, maxLength: 4 });

  it('in names, labels, keys, choices and messages', async () => {
    const property = fc.asyncProperty(hostileText, async (text) => {
      const name = `a${text}`;
      const options = { label: text, value_options: { [text]: text }, [text]: { [text]: [text] } };
      const spec = {
        elements: [{ spec: { name, type: 'select', options } }],
        input_filter: { [name]: { error_message: text, validators: [{ name: text, server_only: true }] } },
      };
      expect(compileForm(spec, { onWarning() {} })).not.toMatch(/[<\r\u2028\u2029\u202e]|# sourceMappingURL/);
      const { default: form } = await compileAndRun(spec);
      const expected = createForm(spec, { rules: allRules });
      expect(JSON.stringify([form.fields, form.serverOnly])).toBe(
        JSON.stringify([expected.fields, expected.serverOnly]),
      );
      expect(form.validate({})).toEqual(expected.validate({}));
    });
    await fc.assert(property, { seed: 13, numRuns: 100, examples: [...marks, ...phrases].map((text) => [text]) });
  });

  it('in a pattern', async () => {
    const spec = withValidator('Regex', { pattern: '~^[</script>]\u2028"`$~u' });
    expect(compileForm(spec)).not.toContain('<');
    const { default: form } = await compileAndRun(spec);
    expect(['/\u2028"`', 'x'].map((a) => form.validate({ a }).valid)).toEqual([true, false]);
  });

  it('keeps the values that JSON would change', async () => {
    const haystack = [-0, Number.POSITIVE_INFINITY, Number.NaN, 2n ** 64n, new Date(5), { make: 1, at: 2 }];
    const { default: form } = await compileAndRun(withElement({ options: { haystack } }));
    expect(form.fields[0].options.haystack).toEqual(haystack);
  });
});

describe('configure', () => {
  const spec = withInput({
    filters: [{ name: 'App\\Filter\\Twice', options: { between: '-' } }],
    validators: [{ name: 'Explode', options: { validator: { name: 'Hex', options: { at_least: 4 } } } }],
  });
  const names = { ownValidators: ['hex'], ownFilters: ['App\\Filter\\Twice'] };
  const Hex =
    ({ atLeast }) =>
    (value) =>
      value.length < atLeast ? [{ code: 'short', message: `${value}?` }] : [];
  const Twice =
    ({ between }) =>
    (value) =>
      value + between + value;
  const rules = [{ validators: { Hex } }, { filters: { 'App\\Filter\\Twice': Twice } }];

  it('takes rules of your own, as createForm does', async () => {
    const { form } = (await compileAndRun(spec, names)).configure({ rules });
    expect([messagesOf(form, 'z'), messagesOf(form, 'zz')]).toEqual([['z-z?'], []]);
    expect(form.validate({ a: 'z' })).toEqual(createForm(spec, { rules }).validate({ a: 'z' }));
    expect(importsOf(spec, names)).toContain('slowRules');
  });

  it('takes them for an exported spec too', async () => {
    const { form } = (await compileAndRun({ ...spec, exported: 1 }, names)).configure({ rules });
    expect([messagesOf(form, 'z'), form.serverOnly]).toEqual([['z-z?'], []]);
  });

  it('lets nothing be validated without them', async () => {
    const module = await compileAndRun(spec, names);
    expect(() => module.default.validate({})).toThrow(/rules of your own \(App.Filter.Twice, Hex\). Import configure/);
    expect(() => module.configure({})).toThrow(/is your own/);
    expect(() => module.configure({ rules: rules[0] })).toThrow(/"App.Filter.Twice" is your own/);
  });

  it('takes a translator, and leaves the default form as it is', async () => {
    const module = await compileAndRun(withElement({ type: 'email', options: { label: 'Email' } }));
    const { form } = module.configure({ translator: { Email: 'E-Mail', isEmpty: 'Bitte ausfüllen.' } });
    expect([form.fields[0].label, ...messagesOf(form, '')]).toEqual(['E-Mail', 'Bitte ausfüllen.']);
    expect([module.default.fields[0].label, ...messagesOf(module.default, '')]).toEqual([
      'Email',
      'Fill in this field.',
    ]);
  });
});

it('applies element kinds of your own, and leaves the named rules to the server', async () => {
  const zip = (element) => ({
    ...element,
    type: 'text',
    input: { validators: [{ name: 'Digits' }, { name: 'Known' }] },
  });
  const { default: form } = await compileAndRun(withElement({ type: 'zip' }), {
    elements: { zip },
    serverOnly: ['Known'],
  });
  expect(form.validate({ a: 'x' }).issues.map(({ code }) => code)).toEqual(['notDigits']);
  expect(form.serverOnly).toEqual([{ name: 'a', rule: 'Known' }]);
});
