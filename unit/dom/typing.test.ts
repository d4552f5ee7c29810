// @vitest-environment happy-dom
import { describe, expect, it, vi } from 'vitest';
import { bindForm, type Verdict } from '../../lib/dom/index.js';
import { allRules, createForm } from '../../lib/forms/index.js';
import { atLeastThree, bind, fault, formOf, textFields } from './page.js';

const user = textFields({ user: [atLeastThree] });

describe('judging as a person types', () => {
  it('keeps quiet until a field is left, and then follows every keystroke', () => {
    const { type, leave, errors, control } = bind('<input name="user">', user);
    type('user', 'a');
    expect([errors('user'), control('user').validationMessage]).toEqual([[], 'Too short']);
    leave('user');
    expect(errors('user')).toEqual(['Too short']);
    type('user', 'abc');
    expect([errors('user'), control('user').validity.valid]).toEqual([[], true]);
    type('user', 'ab');
    expect(errors('user')).toEqual(['Too short']);
  });

  it('lets a field that was left valid be edited in peace', () => {
    const { type, leave, errors } = bind('<input name="user" value="ana">', user);
    leave('user');
    type('user', 'a');
    expect(errors('user')).toEqual([]);
  });

  it('runs only the rules of the edited field and of those that read it', () => {
    const other = vi.fn(() => []);
    const reader = vi.fn((value: unknown, { first }: Record<string, unknown>) =>
      value === first ? [] : fault('Differs'),
    );
    const { type, leave, errors } = bind(
      '<input name="first" value="a"><input name="second" value="a"><input name="third" value="a">',
      textFields({ first: [], second: [reader], third: [other] }),
    );
    leave('second');
    type('first', 'b');
    expect(errors('second')).toEqual(['Differs']);
    expect([reader.mock.calls.length, other.mock.calls.length]).toEqual([2, 1]);
  });

  it('follows a field that sent nothing when the rule first read it', async () => {
    const rule = (_: unknown, { plan }: Record<string, unknown>) => (plan === 'pro' ? fault('Not with pro') : []);
    const { element, leave, errors } = bind('<input name="code" value="a">', textFields({ code: [rule] }));
    leave('code');
    element.insertAdjacentHTML('beforeend', '<input name="plan" value="pro">');
    await vi.waitFor(() => expect(errors('code')).toEqual(['Not with pro']));
  });

  it('gives a rule rows as an array, and judges again when one comes', async () => {
    const sum = (total: unknown, { parts }: Record<string, unknown>) =>
      (parts as string[]).reduce((all, part) => all + +part, 0) === Number(total) ? [] : fault(JSON.stringify(parts));
    const markup = '<input name="total" value="3"><input name="parts[0]" value="1">';
    const { element, leave, errors } = bind(markup, textFields({ total: [sum] }));
    leave('total');
    expect(errors('total')).toEqual(['["1"]']);
    element.insertAdjacentHTML('beforeend', '<input name="parts[1]" value="2">');
    await vi.waitFor(() => expect(errors('total')).toEqual([]));
  });

  it('gives a rule the value that a script set without an event', () => {
    const same = { name: 'Identical', options: { token: 'first' } };
    const page = bind('<input name="first"><input name="second">', textFields({ first: [], second: [same] }));
    page.control('first').value = 'abc';
    page.type('second', 'abc');
    page.leave('second');
    expect(page.errors('second')).toEqual([]);
  });

  it('notices a hidden input that a widget fills', async () => {
    const onVerdict = vi.fn();
    const { control } = bind('<input type="hidden" name="user">', user, { onVerdict });
    control('user').setAttribute('value', 'ana');
    await vi.waitFor(() => expect(onVerdict.mock.lastCall).toMatchObject([{ name: 'user', issues: [] }]));
  });

  it("looks at no other field when a framework rewrites one control's attributes", () => {
    const { control, type } = bind('<input name="user"><input name="other">', user);
    const readOther = vi.spyOn(control('other'), 'value', 'get');
    const input = control('user');
    input.name = '';
    input.name = 'user';
    type('user', 'ana');
    expect(readOther).not.toHaveBeenCalled();
  });

  it('tells onVerdict of silent verdicts and shown ones', () => {
    const verdicts: Verdict[] = [];
    const { type, leave, binding } = bind('<input name="user">', user, {
      onVerdict: (verdict) => verdicts.push(verdict),
    });
    expect(verdicts).toMatchObject([{ name: 'user', shown: false, issues: [{ code: 'isEmpty' }] }]);
    type('user', 'ana');
    leave('user');
    expect(verdicts.at(-1)).toEqual({
      name: 'user',
      shown: true,
      external: false,
      pending: false,
      issues: [],
      browserMessage: '',
    });
    binding.showIssues([{ name: 'user', message: 'Taken' }]);
    expect(verdicts.at(-1)).toMatchObject({ external: true, issues: [{ message: 'Taken' }] });
  });

  it('shows every verdict on check, without submitting', () => {
    const { binding, errors, onSubmit } = bind('<input name="user" value="a">', user);
    binding.check();
    expect(errors('user')).toEqual(['Too short']);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('treats __proto__ and constructor as any other names', () => {
    const page = bind(
      '<input name="constructor" value="a"><input name="__proto__[x]" value="1">',
      textFields({ constructor: [atLeastThree] }),
    );
    page.submit();
    expect(page.errors('constructor')).toEqual(['Too short']);
    expect({}).not.toHaveProperty('x');
  });

  it('says what is wrong with its arguments', () => {
    expect(() => bindForm(null as never, createForm(user))).toThrow('needs a <form>');
    expect(() => bindForm(formOf(''), user as never)).toThrow('createForm(spec)');
    expect(() => bind('', user).binding.showIssues({ user: {} } as never)).toThrow('issuesFromMessages');
  });
});

describe('asynchronous rules', () => {
  function asking() {
    vi.useFakeTimers();
    const answers: PromiseWithResolvers<object[]>[] = [];
    const rule = vi.fn((_: unknown) => new Promise((resolve, reject) => answers.push({ resolve, reject } as never)));
    const onError = vi.fn();
    return {
      answers,
      rule,
      onError,
      ...bind('<input name="user" value="ana">', textFields({ user: [rule] }), { onError, debounce: 100 }),
    };
  }

  it('wait for a pause in typing, but not once the field is left', async () => {
    const { rule, type, leave } = asking();
    for (const text of ['b', 'bo', 'bob']) {
      type('user', text);
      await vi.advanceTimersByTimeAsync(99);
    }
    await vi.advanceTimersByTimeAsync(1);
    type('user', 'bobby');
    leave('user');
    expect(rule.mock.calls.map(([value]) => value)).toEqual(['ana', 'bob', 'bobby']);
  });

  it.for(['alone', 'in a Callback'])('written as async functions, %s, never get the first keystroke', async (place) => {
    vi.useFakeTimers();
    const asked: unknown[] = [];
    async function callback(value: unknown) {
      asked.push(value);
      return [];
    }
    const rule = place === 'alone' ? callback : { name: 'Callback', options: { callback } };
    const { type } = bind('<input name="user">', textFields({ user: [rule] }), { rules: allRules });
    for (const text of ['b', 'bo', 'bob']) type('user', text);
    await vi.runAllTimersAsync();
    expect(asked).toEqual(['bob']);
  });

  it("don't hold back the field's other rules, while they wait, run or fail", async () => {
    vi.useFakeTimers();
    const slow = async () => new Promise((_, reject) => setTimeout(reject, 1000));
    const onError = vi.fn();
    const spec = textFields({ user: [atLeastThree, slow] });
    const { type, leave, errors } = bind('<input name="user">', spec, { onError });
    leave('user');
    type('user', 'a');
    for (const pause of [0, 500, 1000]) {
      await vi.advanceTimersByTimeAsync(pause);
      expect(errors('user')).toEqual(['Too short']);
    }
    expect(onError).toHaveBeenCalledOnce();
    type('user', 'ana');
    expect(errors('user')).toEqual([]);
  });

  it('are debounced when they are filters too', async () => {
    vi.useFakeTimers();
    const filter = vi.fn(async (value: unknown) => `${value}`.trim());
    const spec = { input_filter: { user: { filters: [filter], validators: [atLeastThree] } } };
    const { type, leave, errors } = bind('<input name="user" value="ana">', spec);
    for (const text of ['b', 'bo', 'bo ']) type('user', text);
    leave('user');
    await vi.runAllTimersAsync();
    expect([filter.mock.calls.flat(), errors('user')]).toEqual([['ana', 'bo '], ['Too short']]);
  });

  it('have their answer dropped as soon as the value changes', async () => {
    const { answers, type, leave, errors, control } = asking();
    leave('user');
    type('user', 'bob');
    answers[0]?.resolve(fault('Taken'));
    await vi.advanceTimersByTimeAsync(0);
    expect([errors('user'), control('user').validity.valid]).toEqual([[], true]);
  });

  it('stop a submit when they fail, and the failure is shown and reported', async () => {
    const { answers, submit, errors, onSubmit, onError } = asking();
    submit();
    answers[1]?.reject(new Error('offline'));
    await vi.runAllTimersAsync();
    expect(errors('')).toEqual(['The form could not be sent. Try again.']);
    expect(onError.mock.calls).toEqual([[new Error('offline')]]);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it.for(['reset', 'destroy'])('lead to no submit after %s', async (action) => {
    const { answers, submit, element, binding, onSubmit } = asking();
    submit();
    if (action === 'reset') element.reset();
    else binding.destroy();
    for (const { resolve } of answers) resolve([]);
    await vi.runAllTimersAsync();
    expect(onSubmit).not.toHaveBeenCalled();
    expect(element.hasAttribute('data-submitting')).toBe(false);
  });

  it('leave no timer behind after destroy', () => {
    const { type, binding } = asking();
    type('user', 'b');
    expect(vi.getTimerCount()).toBe(1);
    binding.destroy();
    expect(vi.getTimerCount()).toBe(0);
  });
});
