// @vitest-environment happy-dom
import { describe, expect, it, vi } from 'vitest';
import { createForm, renderForm } from '../../lib/forms/index.js';
import { atLeastThree, bind, textFields } from './page.js';

const user = textFields({ user: [atLeastThree] });

describe('messages', () => {
  it("are tied on without disturbing the page's own ids, even those added meanwhile", () => {
    const { control, leave, type } = bind('<input name="user" aria-describedby="hint">', user);
    const input = control('user');
    leave('user');
    const id = input.nextElementSibling?.id;
    expect([input.getAttribute('aria-describedby'), input.getAttribute('aria-invalid')]).toEqual([
      `hint ${id}`,
      'true',
    ]);
    input.setAttribute('aria-describedby', `hint ${id} late`);
    type('user', 'ana');
    expect([input.getAttribute('aria-describedby'), input.getAttribute('aria-invalid')]).toEqual(['hint late', null]);
  });

  it('go after a label that wraps or follows the control', () => {
    const markup = '<label><input name="a"></label><input name="b" id="b"><label for="b">B</label>';
    const { element, submit } = bind(markup, textFields({ a: [], b: [] }));
    submit();
    expect([...element.children].map(({ localName }) => localName)).toEqual(['label', 'div', 'input', 'label', 'div']);
  });

  it('use the place that the markup keeps for them, made a live region beforehand', () => {
    const { element, leave } = bind('<ul data-errors-for="user"></ul><input name="user" value="a">', user);
    expect(element.firstElementChild?.getAttribute('aria-live')).toBe('polite');
    leave('user');
    expect(element.firstElementChild?.innerHTML).toBe('<li>Too short</li>');
  });

  it('are not written again while they stay the same', () => {
    const { element, leave, type } = bind('<input name="user" value="a">', user);
    leave('user');
    const item = element.querySelector('li');
    type('user', 'ab');
    expect(item?.isConnected).toBe(true);
  });

  it('go when their control does', async () => {
    const { element, control, leave } = bind('<input name="user">', user);
    leave('user');
    control('user').remove();
    await vi.waitFor(() => expect(element.innerHTML).toBe(''));
  });

  it('are not handed on to a control that takes the place of theirs', () => {
    const { control, leave, errors, binding } = bind('<input name="user" value="a">', user);
    leave('user');
    control('user').replaceWith(Object.assign(document.createElement('input'), { name: 'user', value: 'ana' }));
    binding.check();
    expect([errors('user'), control('user').validity.valid]).toEqual([[], true]);
  });

  it("that Laminas rendered are tied to their control for the binding's lifetime", () => {
    const markup = '<input name="user" value="ana" class="input-error"><ul><li>Taken</li></ul>';
    const { control, binding, element } = bind(markup, user);
    expect(control('user').getAttribute('aria-invalid')).toBe('true');
    expect(document.getElementById(`${control('user').getAttribute('aria-describedby')}`)?.textContent).toBe('Taken');
    binding.destroy();
    expect(element.innerHTML).toBe(markup);
  });

  it('that a server rendered stay until the field changes, and outlast destroy', () => {
    const issues = [{ name: 'user', path: ['user'], code: 'taken', message: 'Taken' }];
    const markup = renderForm(createForm(user), { values: { user: 'ana' }, issues });
    const first = bind(markup, user);
    first.leave('user');
    first.binding.destroy();
    expect(first.errors('user')).toEqual(['Taken']);

    const { type, errors, control } = bind(markup, user);
    type('user', 'anna');
    expect(errors('user')).toEqual([]);
    expect(control('user').outerHTML).not.toMatch(/aria-/);
  });
});

describe('showIssues', () => {
  const markup = `<input name="user" value="ana"><input type="hidden" name="token" value="abc">
    <input type="checkbox" name="tags[]" value="a" checked><div data-errors-for="address"></div>`;
  const spec = textFields({ user: [atLeastThree], token: [] });

  it('places issues by name, and those with no visible control at the top', () => {
    const { binding, errors, element, control } = bind(markup, spec);
    binding.showIssues(
      ['user', 'tags[0]', 'address', 'token', 'ghost', ''].map((name) => ({ name, message: `<i>${name}` })),
    );
    expect(['user', 'tags', 'address', ''].map(errors)).toEqual([
      ['<i>user'],
      ['<i>tags[0]'],
      ['<i>address'],
      ['TOKEN: <i>token', '<i>ghost', '<i>'],
    ]);
    expect(element.firstElementChild?.getAttribute('data-errors-for')).toBe('');
    expect(document.activeElement).toBe(control('user'));
  });

  it('keeps an issue until its own field changes', () => {
    const { binding, errors, leave, type, control } = bind(markup, spec);
    binding.showIssues([{ name: 'user', message: 'Taken' }]);
    leave('user');
    type('token', 'other');
    expect([errors('user'), control('user').validationMessage]).toEqual([['Taken'], 'Taken']);
    type('user', 'an');
    expect(errors('user')).toEqual(['Too short']);
  });

  it("replaces the last call's issues", () => {
    const { binding, element } = bind(markup, spec);
    binding.showIssues(['user', ''].map((name) => ({ name, message: 'No' })));
    binding.showIssues([]);
    expect(element.querySelectorAll('li,[aria-invalid]')).toHaveLength(0);
  });

  it('focuses the list at the top when no control is at fault', () => {
    const { binding } = bind(markup, spec);
    binding.showIssues([{ name: '', message: 'Expired' }]);
    expect(document.activeElement?.textContent).toBe('Expired');
  });

  it('outlasts a reset that came just before it', async () => {
    const { binding, element, errors } = bind(markup, spec);
    element.reset();
    binding.showIssues([{ name: 'user', message: 'Taken' }]);
    await new Promise((resolve) => setTimeout(resolve));
    expect(errors('user')).toEqual(['Taken']);
  });

  it('does nothing after destroy', () => {
    const { binding, errors } = bind(markup, spec);
    binding.destroy();
    binding.showIssues([{ name: '', message: 'Late' }]);
    expect(errors('')).toEqual([]);
  });
});
