// @vitest-environment happy-dom
import { describe, expect, it, vi } from 'vitest';
import { atLeastThree, bind, textFields } from './page.js';

const user = textFields({ user: [atLeastThree] });

describe('a submit', () => {
  it('gives onSubmit the filtered values, and the data as it came', () => {
    const spec = { input_filter: { age: { filters: [{ name: 'ToInt' }] } } };
    const { submit, onSubmit } = bind('<input name="age" value="30"><input name="extra" value="x">', spec);
    submit();
    expect(onSubmit.mock.calls).toMatchObject([[{ age: 30 }, { data: { age: '30', extra: 'x' }, validated: true }]]);
  });

  it("reaches the page's own listeners only when it is valid", () => {
    const { element, submit, type } = bind('<input name="user">', user);
    const listener = vi.fn();
    element.addEventListener('submit', listener);
    submit();
    type('user', 'ana');
    submit();
    expect(listener).toHaveBeenCalledOnce();
  });

  it('is stopped by a required field that has no control, which is named at the top', () => {
    const { submit, errors, onSubmit } = bind('<input name="other">', user);
    submit();
    expect(errors('')).toEqual([expect.stringMatching(/^USER: /)]);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('is stopped by a validity that the page set itself', () => {
    const { submit, errors, control } = bind('<input name="user" value="ana">', user);
    control('user').setCustomValidity('Not today');
    submit();
    expect(errors('user')).toEqual(['Not today']);
  });

  it('keeps the input and says so when onSubmit throws', () => {
    const onError = vi.fn();
    const onSubmit = () => {
      throw new Error('broken');
    };
    const { submit, errors, control } = bind('<input name="user" value="ana">', user, {
      onSubmit,
      onError,
      failureMessage: 'Sorry',
    });
    submit();
    expect([errors(''), control('user').value, onError.mock.calls]).toEqual([
      ['Sorry'],
      'ana',
      [[new Error('broken')]],
    ]);
  });

  it('whose onSubmit destroys the binding and then fails marks nothing, and reports the error', async () => {
    const onError = vi.fn();
    const onSubmit = async () => {
      page.binding.destroy();
      throw new Error('late');
    };
    const page = bind('<input name="user" value="ana">', user, { onSubmit, onError });
    page.submit();
    expect(page.element.attributes).toHaveLength(0);
    await vi.waitFor(() => expect(onError).toHaveBeenCalledOnce());
    expect(page.errors('')).toEqual([]);
  });

  it("goes unjudged with validate: false, and the server's issues still show", () => {
    const { submit, leave, errors, onSubmit, binding } = bind('<input name="user" value="a">', user, {
      validate: false,
    });
    leave('user');
    submit();
    expect(errors('user')).toEqual([]);
    expect(onSubmit.mock.calls).toMatchObject([[{ user: 'a' }, { validated: false }]]);
    binding.showIssues([{ name: 'user', message: 'No' }]);
    expect(errors('user')).toEqual(['No']);
  });
});

describe('read', () => {
  it.for([
    ['<input type="time" name="field" value="09:15">', 'time', {}, '09:15:00'],
    ['<input type="time" name="field" value="21:15:00">', 'time', { format: 'g:i a' }, '9:15 pm'],
    ['<input type="time" name="field" value="09:15:30">', 'time', { format: 'H:i' }, '09:15:30'],
    ['<input type="date" name="field" value="2024-02-01">', 'date', { format: 'Y-d-m' }, '2024-01-02'],
    ['<input type="date" name="field" value="1950-02-01">', 'date', { format: 'd.m.y' }, '1950-02-01'],
    ['<input type="date" name="field">', 'date', { format: 'd.m.Y' }, ''],
    ['<input type="text" name="field" value="2024-02-01">', 'date', { format: 'd.m.Y' }, '2024-02-01'],
    ['<textarea name="field">a\nb</textarea>', 'textarea', {}, 'a\r\nb'],
    ['<input type="checkbox" name="field" value="1">', 'checkbox', {}, '0'],
    ['<input type="checkbox" name="field" value="1">', 'checkbox', { use_hidden_element: false }, undefined],
    ['<input type="checkbox" name="field" value="1" disabled>', 'checkbox', {}, undefined],
    [
      '<input type="hidden" name="field" value="0"><input type="checkbox" name="field" value="1" checked>',
      'checkbox',
      {},
      '1',
    ],
  ] as const)('gives what the server will get from %s, as a %s with %j', ([markup, type, options, expected]) => {
    const { binding, element } = bind(markup, { elements: [{ spec: { name: 'field', type, options } }] });
    expect(binding.read().data.field).toBe(expected);
    expect(element.querySelector('li')).toBeNull();
  });
});
