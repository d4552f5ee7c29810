import { describe, expect, it, vi } from 'vitest';
import { filter } from 'xnode-sdk/filters';
import { createForm } from 'xnode-sdk/forms';
import { createValidator, validate } from 'xnode-sdk/validators';
import { waysIn } from '../tooling/ways-in.js';

const withRule = (chain, name, options) => ({ input_filter: { x: { [chain]: [{ name, options }] } } });
const formWith = (name, options) => createForm(withRule('validators', name, options));

describe('a slip in an option that the rule needs', () => {
  it.each([
    ['Regex', { patern: '/a/' }, 'It has no option "patern". Did you mean "pattern"?'],
    ['InArray', { haystak: ['a'] }, 'It has no option "haystak". Did you mean "haystack"?'],
    ['Between', { min: 1, upTo: 2 }, 'option "max" must be a number or a string. It has no option "upTo".'],
  ])('is named in the error of %s', (name, options, text) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(() => formWith(name, options)).toThrow(text);
    expect(() => createValidator(name, options)).toThrow(text);
  });
});

describe('a key of messages', () => {
  it.each([
    ['stringLenghtTooShort', 'stringLengthTooShort'],
    ['stringLengthToLong', 'stringLengthTooLong'],
    ['isEmpty', undefined],
  ])('is named when it is %s, which the rule lacks', (key, suggestion) => {
    const { warnings } = formWith('StringLength', { messages: { [key]: 'No.', stringLengthInvalid: 'Text.' } });
    expect(warnings).toHaveLength(1);
    expect(warnings[0].path).toBe(`input_filter.x.validators[0].options.messages.${key}`);
    expect(warnings[0].message).toContain(`StringLength has no message "${key}"`);
    expect(warnings[0].suggestion).toBe(suggestion);
  });

  it.each([
    ['NotEmpty', 'notEmptyInvalid'],
    ['EmailAddress', 'hostnameUnknownTld'],
    ['EmailAddress', 'emailAddressInvalidMxRecord'],
  ])('may be one that Laminas has for %s: %s', async (name, key) => {
    const form = await waysIn.createForm(withRule('validators', name, { messages: { [key]: 'No.' } }));
    expect(form.warnings).toEqual([]);
  });
});

describe('Zend_Validate_Date', () => {
  it.each([
    ['yyyy-MM-dd', '2031-02-09', '2031-02-30', '2025-12-31'],
    ['dd.MM.yy', '09.02.31', '09.13.31', '31.12.25'],
    ["d MMM yyyy 'at' HH:mm", '9 Feb 2031 at 08:05', '9 Feb 2031 at 08:65', '31 Dec 2025 at 14:30'],
    ['d.m.Y', '09.02.2031', '2031-02-09', '31.12.2025'],
  ])('reads the format %s', async (format, good, bad, example) => {
    const spec = withRule('validators', 'Zend_Validate_Date', { format });
    for (const form of [createForm(spec), await waysIn.loadForm(spec), await waysIn.compileForm(spec)]) {
      expect(form.validate({ x: good }).issues).toEqual([]);
      expect(form.validate({ x: bad }).issues[0].message).toContain(example);
    }
    expect(validate('Zend_Validate_Date', good, { format })).toEqual([]);
  });

  it('names a part of a format that it has no equal for', () => {
    expect(() => formWith('Zend_Validate_Date', { format: 'yyyy-ww' })).toThrow(/"ww".*Zend\\FormExporter/);
  });

  it("leaves the format of Laminas's Date as PHP reads it", () => {
    expect(validate('Date', '2031-02-09', { format: 'yyyy-MM-dd' })).not.toEqual([]);
  });
});

describe('StripTags', () => {
  const html = '<p><img src="a.png" alt="A"></p>';

  it.each(Object.keys(waysIn))('takes a map of tags as its whole options, in %s', async (way) => {
    const form = await waysIn[way](withRule('filters', 'StripTags', { img: ['src'] }));
    expect(form.validate({ x: html }).values).toEqual({ x: '<img src="a.png">' });
  });

  it('takes that map by name, and still refuses a mistyped option', () => {
    expect(filter('StripTags', html, { img: ['src'], 0: 'p' })).toBe('<p><img src="a.png"></p>');
    expect(() => filter('StripTags', html, { alowTags: ['p'] })).toThrow('Did you mean "allowTags"?');
  });
});
