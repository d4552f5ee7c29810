// @vitest-environment happy-dom
import { describe, expect, it } from 'vitest';
import { createForm, renderForm } from '../../lib/forms/index.js';
import { bind } from './page.js';

const collection = (name: string, target: object, options = {}) => ({
  spec: { name, type: 'collection', options: { target_element: target, should_create_template: true, ...options } },
});
const numbers = (options = {}) => ({ elements: [collection('counts', { type: 'number' }, options)] });
const rendered = (spec: object) => bind(renderForm(createForm(spec)), spec);

describe('rows', () => {
  it("are added and removed within the spec's limits", () => {
    const { binding } = rendered(numbers({ count: 1, allow_remove: false }));
    expect([binding.addRow('counts'), binding.removeRow('counts', 0), binding.removeRow('counts', 0)]).toEqual([
      true,
      true,
      false,
    ]);
    const markup =
      '<div data-collection="counts"><input name="counts[0]"><template data-template><input name="counts[__index__]"></template></div>';
    expect(bind(markup, numbers({ allow_add: false })).binding.addRow('counts')).toBe(false);
  });

  it('keep keys that are not positions', () => {
    const markup =
      '<div data-collection="counts"><input name="counts[7]" value="1"><input name="counts[9]" value="2"></div>';
    const { binding } = bind(markup, numbers());
    binding.removeRow('counts', 0);
    expect(binding.read().data).toEqual({ counts: { 9: '2' } });
  });

  it('are judged one by one when they share a name that ends in []', () => {
    const { submit, errors } = bind('<input name="counts[]" value="1"><input name="counts[]" value="x">', numbers());
    submit();
    expect([errors('counts[0]').length, errors('counts[1]').length > 0]).toEqual([0, true]);
  });

  it('can be nested, and an inner template follows its renumbered row', () => {
    const spec = {
      elements: [collection('teams', { type: 'fieldset', elements: [collection('names', { type: 'text' })] })],
    };
    const { binding } = rendered(spec);
    binding.setValues({ teams: [{ names: ['a'] }, { names: ['b', 'c'] }] });
    binding.removeRow('teams', 0);
    binding.addRow('teams[0][names]');
    expect(binding.read().data).toEqual({ teams: [{ names: ['b', 'c', ''] }] });
  });

  it("can be nested in Laminas's markup, where both levels have the same placeholder", () => {
    const span = (markup: string) =>
      `<span data-template="${markup.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"></span>`;
    const inner = span('<input name="teams[__index__][names][__index__]">');
    const spec = {
      elements: [collection('teams', { type: 'fieldset', elements: [collection('names', { type: 'text' })] })],
    };
    const { binding } = bind(
      `<fieldset>${span(`<fieldset><fieldset>${inner}</fieldset></fieldset>`)}</fieldset>`,
      spec,
    );
    binding.setValues({ teams: [{ names: ['a', 'b'] }, { names: ['c'] }] });
    expect(binding.read().data).toEqual({ teams: [{ names: ['a', 'b'] }, { names: ['c'] }] });
  });

  it('that are all disabled are left out of the values, not given as an empty list', () => {
    const { submit, onSubmit } = bind('<fieldset disabled><input name="counts[0]" value="x"></fieldset>', numbers());
    submit();
    expect(onSubmit.mock.calls[0]?.[0]).toEqual({});
  });

  it('need a collection and a template, and the error says so', () => {
    const { binding } = bind('<div data-collection="counts"></div>', numbers());
    expect(() => binding.addRow('other')).toThrow('no collection "other"');
    expect(() => binding.addRow('counts')).toThrow('should_create_template');
  });
});

describe('setValues', () => {
  it('gives a collection as many rows as it is given', () => {
    const { binding } = rendered(numbers({ count: 3 }));
    binding.setValues({ counts: [4] });
    expect(binding.read().data).toEqual({ counts: ['4'] });
  });

  it('clears a whole fieldset or collection with null', () => {
    const { binding } = bind(
      '<input name="home[zip]" value="1"><div data-collection="tags"><input name="tags[0]" value="a"></div>',
      { elements: [{ spec: { name: 'tags', type: 'collection', options: { target_element: { type: 'text' } } } }] },
    );
    binding.setValues({ home: null, tags: null });
    expect(binding.read().data).toEqual({ home: { zip: '' } });
  });

  it('tells the page only of the radio button that it chose', () => {
    const radios = ['a', 'b', 'c'].map((value) => `<input type="radio" name="size" value="${value}">`);
    const { binding, element } = bind(radios.join(''), { elements: [] });
    const heard: string[] = [];
    element.addEventListener('change', ({ target }) => heard.push((target as HTMLInputElement).value));
    binding.setValues({ size: 'b' });
    expect(heard).toEqual(['b']);
  });

  it('leaves alone what it is not given, clears with null, and shows no new errors', () => {
    const spec = {
      elements: [
        { spec: { name: 'a', type: 'email' } },
        { spec: { name: 'on', type: 'checkbox', options: { checked_value: 'yes' } } },
      ],
    };
    const { binding, element } = bind(
      '<input name="a" value="1"><input name="b" value="2"><input type="checkbox" name="on" value="yes">',
      spec,
    );
    binding.setValues({ a: null, on: true });
    expect(binding.read().data).toEqual({ a: '', b: '2', on: 'yes' });
    expect([element.querySelector('li'), element.checkValidity()]).toEqual([null, false]);
  });
});
