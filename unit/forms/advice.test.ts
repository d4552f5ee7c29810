import { describe, expect, it, vi } from 'vitest';
import { createForm } from 'xnode-sdk/forms';
import { adviceFor, hasAdvice } from '../../lib/forms/engine/advice.js';
import { waysIn } from '../tooling/ways-in.js';

const advised = { server_only: true, rule: 'App\\Cause', advice: true };
const atLeast = (min) => ({ name: 'StringLength', options: { min } });
const codes = (issues) => issues?.map(({ name, code }) => `${name} ${code}`);
const text = (name) => ({ spec: { name, type: 'text' } });

describe.each(Object.entries(waysIn))('advice through %s', (_, make) => {
  describe.each([{}, { exported: 1 }])('in a spec with %o', (format) => {
    it('comes from one validator, beside the issues of the others', async () => {
      const validators = [{ name: 'Digits' }, { ...atLeast(3), server_only: true, advice: true }];
      const form = await make({ ...format, input_filter: { pin: { validators } } });
      expect(form.serverOnly).toEqual([{ name: 'pin', rule: 'StringLength' }]);
      expect(form.warnings).toEqual([]);
      expect(form.validate({ pin: '123' })).toStrictEqual({ valid: true, values: { pin: '123' }, issues: [] });
      const short = form.validate({ pin: '1' });
      expect([short.valid, codes(short.advice)]).toEqual([true, ['pin stringLengthTooShort']]);
      const both = await form.validateAsync({ pin: 'x' });
      expect([codes(both.issues), codes(both.advice)]).toEqual([['pin notDigits'], ['pin stringLengthTooShort']]);
      expect(codes(adviceFor(form, 'pin', { pin: 'x' }))).toEqual(['pin stringLengthTooShort']);
      expect(form['~standard'].validate({ pin: '1' })).toEqual({ value: { pin: '1' } });
    });

    it("comes from an input, whose filters don't change the values", async () => {
      const nick = { ...advised, filters: [{ name: 'StringTrim' }], validators: [atLeast(3)] };
      const form = await make({ ...format, input_filter: { nick } });
      const { valid, values, advice } = form.validate({ nick: ' a ' });
      expect([valid, values, codes(advice)]).toEqual([true, { nick: ' a ' }, ['nick stringLengthTooShort']]);
      expect(codes(form.validate({}).advice)).toEqual(['nick isEmpty']);
      expect(form.validate({}, { partial: true })).not.toHaveProperty('advice');
    });

    it('comes from a nested filter, which may have fields called "advice" and "rule"', async () => {
      const home = { type: 'InputFilter', ...advised, zip: { required: true } };
      const inner = { type: 'InputFilter', server_only: true, advice: { required: true }, rule: { required: true } };
      const form = await make({ ...format, input_filter: { home, inner } });
      expect(codes(form.validate({ home: {}, inner: {} }).advice)).toEqual(['home[zip] isEmpty']);
    });

    it("comes from a whole form, in which a plain server_only stays the server's", async () => {
      const input_filter = { a: { required: true }, b: { required: true, server_only: true } };
      const form = await make({ ...format, ...advised, elements: [text('a'), text('b')], input_filter });
      expect(form.serverOnly).toEqual([{ name: '', rule: 'App\\Cause' }]);
      const result = form.validate(new URLSearchParams('c=1'));
      expect([result.valid, codes(result.advice)]).toEqual([true, ['a isEmpty']]);
      expect(codes(adviceFor(form, 'a', {}))).toEqual(['a isEmpty']);
    });

    it('comes from the rows of a collection', async () => {
      const lines = { type: 'CollectionInputFilter', input_filter: { count: { ...advised, required: true } } };
      const form = await make({ ...format, input_filter: { lines } });
      expect(codes(form.validate({ lines: [{ count: '1' }, {}] }).advice)).toEqual(['lines[1][count] isEmpty']);
    });
  });
});

describe('advice', () => {
  const withRule = (rule) =>
    createForm({ input_filter: { a: { ...advised, validators: [rule] }, b: { ...advised, required: true } } });

  it('is absent from a form that only leaves rules to the server', () => {
    const form = createForm({ input_filter: { a: { required: true, server_only: true } } });
    expect([hasAdvice(form), adviceFor(form, 'a', {}), form.validate({}).advice]).toEqual([false, [], undefined]);
  });

  it('of an asynchronous rule is left out by validate, and waited for by validateAsync', async () => {
    const form = withRule(async () => [{ code: 'taken', message: 'Taken.' }]);
    expect(codes(form.validate({ a: 'x' }).advice)).toEqual(['b isEmpty']);
    expect(codes((await form.validateAsync({ a: 'x' })).advice)).toEqual(['a taken', 'b isEmpty']);
  });

  it('of a rule that throws goes to the console, and leaves the result alone', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const form = withRule(() => JSON.parse('{'));
    expect(form.validate({ a: 'x', b: 'y' })).toStrictEqual({ valid: true, values: { a: 'x', b: 'y' }, issues: [] });
    expect(logged).toHaveBeenCalledOnce();
    logged.mockRestore();
  });

  it('without server_only is enforced, with a warning', () => {
    const form = createForm({ input_filter: { a: { required: true, advice: true } } });
    expect([form.validate({}).valid, form.warnings[0].path]).toEqual([false, 'input_filter.a.advice']);
  });

  it("doesn't run another field's rules twice", () => {
    const rule = vi.fn(() => []);
    createForm({ input_filter: { a: { validators: [rule] }, b: advised } }).validate({ a: 'x' });
    expect(rule).toHaveBeenCalledOnce();
  });

  it("that can't be read costs an export only its advice", () => {
    const form = createForm({ exported: 1, input_filter: { a: { required: true }, b: { ...advised, type: 'Odd' } } });
    expect(codes(form.validate({}).issues)).toEqual(['a isEmpty']);
    expect(form.warnings[0].message).toContain('No advice is given');
  });
});
