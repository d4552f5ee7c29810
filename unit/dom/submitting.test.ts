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
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { submit, errors, onSubmit } = bind('<input name="other">', user);
    submit();
    expect(warn.mock.calls).toEqual([[expect.stringContaining('no control named "user"')]]);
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

describe("a server's refusal", () => {
  const taken = { name: 'user', message: 'Taken' };

  /** Submits, and returns a way to have the server refuse. */
  function sending(markup = '<input name="user" value="ana">', spec = user) {
    let reject: (error: unknown) => void;
    const page = bind(markup, spec, { onSubmit: () => new Promise((_, fail) => (reject = fail)) });
    page.submit();
    async function refuse(...issues: object[]) {
      reject({ issues });
      await vi.waitFor(() => expect(page.element.hasAttribute('data-submitting')).toBe(false));
    }
    return { ...page, refuse };
  }

  it('of a value that was edited meanwhile gives way to word that nothing was sent', async () => {
    const { type, refuse, errors, binding } = sending();
    type('user', 'anabel');
    await refuse(taken);
    expect([errors('user'), errors('')]).toEqual([[], ['The form could not be sent. Try again.']]);
    binding.showIssues([taken]);
    expect(errors('user')).toEqual(['Taken']);
  });

  it('that onSubmit shows itself is dropped for the edited field alone', () => {
    const { type, errors, binding } = sending('<input name="user" value="ana"><input name="city">');
    type('user', 'anabel');
    binding.showIssues([taken, { name: 'city', message: 'Unknown' }]);
    expect(['user', 'city', ''].map(errors)).toEqual([[], ['Unknown'], []]);
  });

  it('shows when the edit was taken back', async () => {
    const { type, refuse, errors } = sending();
    type('user', 'anabel');
    type('user', 'ana');
    await refuse(taken);
    expect(errors('user')).toEqual(['Taken']);
  });

  it('shows when it was the page that emptied the field', async () => {
    const { control, leave, refuse, errors } = sending();
    control('user').value = '';
    leave('user');
    await refuse(taken);
    expect(errors('user')).toEqual(['Taken']);
  });

  it('of a removed row does not land on the row that took its name', async () => {
    const { binding, refuse, errors } = sending(
      '<div data-collection="tags"><input name="tags[0]" value="a"><input name="tags[1]" value="b"></div>',
      { elements: [{ spec: { name: 'tags', type: 'collection', options: { target_element: { type: 'text' } } } }] },
    );
    binding.removeRow('tags', 0);
    await refuse({ name: 'tags[0]', message: 'Unknown' });
    expect(errors('tags[0]')).toEqual([]);
  });
});

describe('read', () => {
  const hidden = (value: string, more = '') => `<input type="hidden" name="field" value="${value}" ${more}>`;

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
    [`${hidden('0')}<input type="checkbox" name="field" value="1" checked disabled>`, 'checkbox', {}, undefined],
    [`${hidden('1')}<input type="checkbox" name="field" value="1" checked disabled>`, 'checkbox', {}, '1'],
    [`${hidden('0', 'disabled')}<input type="checkbox" name="field" value="1">`, 'checkbox', {}, '0'],
    [`${hidden('0')}<input type="checkbox" name="field" value="1" checked>`, 'checkbox', {}, '1'],
  ] as const)('gives what the server will get from %s, as a %s with %j', ([markup, type, options, expected]) => {
    const { binding, element } = bind(markup, { elements: [{ spec: { name: 'field', type, options } }] });
    expect(binding.read().data.field).toBe(expected);
    expect(element.querySelector('li')).toBeNull();
  });
});
