// @vitest-environment happy-dom
import { describe, expect, it, vi } from 'vitest';
import { bindWith } from '../../lib/dom/compiled.js';
import { bindForm, classNames, errorSummary, existingPage, steps, validateStep } from '../../lib/dom/index.js';
import { partsFor } from '../../lib/dom/parts-for.js';
import { allRules, createForm } from '../../lib/forms/index.js';
import { atLeastThree, bind, fault, formOf, textFields } from './page.js';

const user = textFields({ user: [atLeastThree] });
const two = textFields({ user: [atLeastThree], city: [atLeastThree] });

describe('partsFor', () => {
  it.for([
    [{ type: 'email' }, []],
    [{ type: 'checkbox' }, ['checkboxes']],
    [{ type: 'file' }, ['slowRules']],
    [{ type: 'textarea' }, ['widgets']],
    [{ type: 'date-select' }, ['dateSelects', 'widgets']],
    [{ type: 'collection', options: { target_element: { type: 'time' } } }, ['rows', 'dates']],
  ])('gives %j the parts %j', ([element, names]) => {
    const form = createForm({ elements: [{ spec: { name: 'field', ...element } }] }, { rules: allRules });
    expect(partsFor(form, { hasSlowRules: false }).map(({ name }) => name)).toEqual(names);
  });
});

describe('the core alone', () => {
  it('waits on submit for a rule that turns out to be asynchronous, and has no rows', async () => {
    const element = formOf('<input name="user" value="ana">');
    const binding = bindWith([], element, createForm(textFields({ user: [async () => fault('Taken')] })));
    element.requestSubmit();
    await vi.waitFor(() => expect(element.textContent).toBe('Taken'));
    expect(() => binding.addRow('lines')).toThrow('no collection "lines"');
    binding.destroy();
  });
});

describe('options', () => {
  it('onRefused gets every issue of a refused submit, and nothing of a good one', () => {
    const onRefused = vi.fn();
    const { submit, type } = bind('<input name="user" value="a"><input name="more" required>', user, { onRefused });
    submit();
    type('user', 'ana');
    type('more', 'x');
    submit();
    expect(onRefused.mock.calls).toMatchObject([[[{ message: 'Too short' }, { name: 'more', code: 'valueMissing' }]]]);
  });

  it('that are wrong are reported', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    bind('', user, { onRefuse() {} });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "onRefused"?')]]);
    expect(() => bind('', user, { parts: [steps] })).toThrow('"parts" needs a list such as');
    expect(() => classNames('tailwind')).toThrow('needs "bootstrap"');
    expect(() => existingPage({ skipButtons: 'back' })).toThrow('"skipButtons" must be a list');
  });
});

describe('validateStep', () => {
  const markup = '<div><input name="user" value="a"></div><input name="city">';

  it('shows the errors of a container or of named fields, and of no others', async () => {
    const { binding, element, errors, type } = bind(markup, two);
    expect(await validateStep(binding, element.firstElementChild)).toMatchObject({
      valid: false,
      issues: [{ name: 'user', message: 'Too short' }],
    });
    type('user', 'ana');
    expect(await validateStep(binding, ['user'])).toEqual({ valid: true, issues: [] });
    expect(errors('city')).toEqual([]);
    await expect(validateStep(binding, '#first')).rejects.toThrow('no field "#first"');
  });

  it("runs no other step's rules, and waits for the value that the field ends up with", async () => {
    const later = vi.fn(() => []);
    const slow = async (value) => (value === 'bea' ? fault('Taken') : []);
    const { binding, type } = bind(
      '<input name="user" value="ana"><input name="city" value="x">',
      textFields({ user: [slow], city: [later] }),
    );
    later.mockClear();
    const result = validateStep(binding, 'user');
    type('user', 'bea');
    expect([(await result).valid, later.mock.calls]).toEqual([false, []]);
  });

  it('counts the rows of a collection in the step', async () => {
    const options = { count: 2, allow_remove: false, target_element: { type: 'text' } };
    const spec = { elements: [{ spec: { name: 'tags', type: 'collection', options } }] };
    const { binding, element } = bind('<div><input name="tags[0]" value="a"></div>', spec);
    expect((await validateStep(binding, element.firstElementChild)).issues).toMatchObject([{ name: 'tags' }]);
  });
});

describe('classNames', () => {
  const names = { invalid: 'bad', valid: 'good', messages: 'note small', formMessages: 'banner', list: 'bare' };

  it('follows a field from invalid to valid, and leaves a slot as it was', () => {
    const markup = '<input name="user" class="own" value="a"><p data-errors-for="user" class="small"></p>';
    const { control, element, leave, type, binding } = bind(markup, user, { parts: [classNames(names)] });
    const classes = () => [...element.querySelectorAll('[class]')].map(({ className }) => className);
    leave('user');
    expect(classes()).toEqual(['own bad', 'small note', 'bare']);
    type('user', 'ana');
    binding.showIssues([{ name: '', message: 'Expired' }]);
    expect(classes()).toEqual(['banner', 'bare', 'own good', 'small']);
    binding.destroy();
    expect(control('user').className).toBe('own');
  });

  it('keeps a class that the server rendered until the value changes', () => {
    const parts = [classNames({ invalid: 'bad' })];
    const { control, leave, type } = bind('<input name="user" class="bad" value="ana">', user, { parts });
    leave('user');
    expect(control('user').className).toBe('bad');
    type('user', 'bea');
    expect(control('user').className).toBe('');
  });
});

describe('errorSummary', () => {
  const items = () => [...document.querySelectorAll('.error-summary li')].map(({ innerHTML }) => innerHTML);

  it("lists a server's issues as text, in the place kept for it, until a reset", async () => {
    const markup = '<input name="user" id="u" value="ana"><div data-error-summary></div>';
    const { binding, element, errors } = bind(markup, user, { parts: [errorSummary()] });
    binding.showIssues([
      { name: 'user', message: '<b>' },
      { name: '', message: 'Expired' },
    ]);
    expect([items(), errors('')]).toEqual([['Expired', '<a href="#u">USER: &lt;b&gt;</a>'], []]);
    expect(document.activeElement.parentElement).toBe(element.lastElementChild);
    element.reset();
    await vi.waitFor(() => expect(element.lastElementChild.innerHTML).toBe(''));
  });

  it('sums up the errors that a server rendered, and drops a field that leaves', async () => {
    const { control } = bind('<input name="user" class="input-error"><ul><li>No</li></ul>', user, {
      parts: [errorSummary()],
    });
    expect(items()).toEqual([expect.stringContaining('USER: No')]);
    control('user').remove();
    await vi.waitFor(() => expect(document.querySelector('.error-summary')).toBeNull());
  });
});

describe('existingPage', () => {
  it.for([
    ['<button name="cancel">Abort</button>', true],
    ['<button name="nav[btnBack]">←</button>', true],
    ['<button id="go-back">←</button>', true],
    ['<input type="submit" value="« Previous step">', true],
    ['<button name="action" value="cancel">No</button>', true],
    ['<button name="feedback">Backup</button>', false],
    ['<button name="back[save]">Save and go back</button>', false],
  ])('takes %s for a button that skips the rules: %s', ([button, skips]) => {
    const { element, onSubmit } = bind(`<input name="user">${button}`, user, { parts: [existingPage()] });
    element.lastElementChild.click();
    expect(onSubmit.mock.calls).toMatchObject(skips ? [[{}, { validated: false }]] : []);
  });

  it.for([
    ['<input name="user" value="ana"><ul><li>Error</li></ul>', undefined, true],
    ['<input name="user" value="ana"><ul class="hints"><li>Error</li></ul>', undefined, false],
    ['<input name="user" value="ana"><ul><li><a href="/">Error</a></li></ul>', undefined, false],
    ['<input name="user" value="ana"><ul><li>Error</li></ul>', [], false],
    ['<div><ul class="own"><li>Error</li></ul><input name="user" value="ana"></div>', ['user'], true],
    ['<input name="user" value="ana"><input name="city"><ul><li>Error</li></ul>', ['user'], false],
  ])("takes the list in %s, with invalid: %j, for the server's errors: %s", ([markup, invalid, isTaken]) => {
    const { element, type } = bind(markup, user, { parts: [existingPage({ invalid })] });
    type('user', 'bea');
    expect(element.textContent).toBe(isTaken ? '' : 'Error');
  });

  it('takes away the errors of a hidden input once a widget has changed it', async () => {
    const markup = '<input type="hidden" name="user" value="a"><ul><li>Too short</li></ul>';
    const { element, control } = bind(markup, user, { parts: [existingPage()] });
    expect(element.textContent).toBe('Too short');
    control('user').setAttribute('value', 'ana');
    await vi.waitFor(() => expect(element.textContent).toBe(''));
  });

  it("doesn't take a required field's red marker for its error", () => {
    const markup = '<input name="user" value="ana"><span class="error">No</span><span class="text-danger">*</span>';
    const { element, type } = bind(markup, user, {
      parts: [existingPage({ invalid: ['user'] })],
    });
    type('user', 'bea');
    expect(element.textContent).toBe('*');
  });

  it('tells errors from hints by the messages of the rules', () => {
    const markup = '<input name="user" value="a"><ul><li>Too short</li></ul><ul><li>Hint</li></ul>';
    const { element, type } = bind(markup, user, { parts: [existingPage({ invalid: ['user'] })] });
    type('user', 'bea');
    expect(element.textContent).toBe('Hint');
  });

  it("runs the page's handlers once for a submit that waits for a rule", async () => {
    const spec = textFields({ user: [async () => []] });
    const { element, submit, onSubmit } = bind('<input name="user" value="ana">', spec, { parts: [existingPage()] });
    const handler = vi.fn();
    element.addEventListener('submit', handler);
    submit();
    await vi.waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
    expect(handler).toHaveBeenCalledOnce();
  });

  it.for([
    [{ validators: [{ name: 'Regex', options: { pattern: '/^..:..$/' } }] }, '09:15'],
    [{ validators: [{ name: 'Date', options: { format: 'H:i:s' } }] }, '09:15:00'],
  ])('converts a time only if the rules %j refuse it as it is', ([at, sent]) => {
    const spec = { exported: 1, elements: [{ spec: { name: 'at', type: 'time' } }], input_filter: { at } };
    const { binding } = bind('<input type="time" name="at" value="09:15">', spec, {
      rules: allRules,
      parts: [existingPage()],
    });
    expect(binding.read().data.at).toBe(sent);
  });

  it('reveals an error that the server rendered out of sight', () => {
    const markup = '<div hidden><input name="user" value="ana"><ul><li>Taken</li></ul></div>';
    const hide = '<style>[hidden] { display: none }</style>';
    expect(bind(hide + markup, user, { parts: [existingPage()] }).errors('')).toEqual(['USER: Taken']);
  });

  it('lets a form go to the server when a rule throws', () => {
    const onError = vi.fn();
    const element = formOf('<input name="user" value="ana">');
    const form = createForm(textFields({ user: [() => JSON.parse('{')] }));
    const binding = bindForm(element, form, { onError, parts: [existingPage()] });
    onError.mockClear();
    expect(element.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }))).toBe(true);
    expect(onError).toHaveBeenCalledOnce();
    binding.destroy();
  });

  it('can be told to keep each of the defaults of bindForm', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const parts = [
      existingPage({ handlersFirst: false, leaveUnrendered: false, adoptErrors: false, nativeRules: true }),
    ];
    const { element, submit, errors } = bind(
      '<input name="user" value="ana" pattern="x"><ul><li>Stays</li></ul>',
      two,
      { parts },
    );
    const handler = vi.fn();
    element.addEventListener('submit', handler);
    submit();
    expect([errors('user'), errors(''), handler.mock.calls]).toMatchObject([
      { length: 1 },
      [expect.stringMatching(/^CITY/)],
      [],
    ]);
    expect(element.textContent).toContain('Stays');
  });
});
