// @vitest-environment happy-dom
import { describe, expect, it } from 'vitest';
import {
  createForm,
  type ElementSpec,
  type FormSpec,
  type RenderOptions,
  renderControl,
  renderErrors,
  renderForm,
  renderLabel,
  renderRow,
} from 'xnode-sdk/forms';
import { address, entries, everyKind, lines, oneField } from './specs.js';

function show(spec: FormSpec, options?: RenderOptions): HTMLFormElement {
  document.body.innerHTML = renderForm(createForm(spec), options);
  return document.forms[0] as HTMLFormElement;
}
const all = (selector: string) => [...document.querySelectorAll(selector)];
const attribute = (selector: string, name: string) => all(selector).map((element) => element.getAttribute(name));
const control = (element: ElementSpec, field?: unknown) =>
  renderControl(createForm(oneField(element)), 'field', { values: { field } });
const issue = (name: string, message = 'Wrong.') => ({ name, code: 'wrong', message });

describe('renderForm', () => {
  it('has unique ids, which every label and description points at', () => {
    show(everyKind, { issues: createForm(everyKind).validate({}).issues });
    const ids = attribute('[id]', 'id');
    expect(new Set(ids).size).toBe(ids.length);
    const references = [
      ...attribute('label', 'for'),
      ...attribute('[aria-describedby]', 'aria-describedby').flatMap((list) => list?.split(' ')),
    ];
    expect(references.length).toBeGreaterThan(60);
    expect(ids).toEqual(expect.arrayContaining(references));
  });

  it('shows an element without a type as its type attribute says', () => {
    const spec = {
      elements: entries(
        { name: 'id', attributes: { type: 'hidden' }, options: { label: 'Id' } },
        { name: 'send', attributes: { type: 'submit', value: 'Save' } },
      ),
    };
    show(spec, createForm(spec).validate({}));
    expect(attribute('[type=submit]', 'value')).toEqual(['Save']);
    expect(all('label, [aria-label]')).toEqual([]);
  });

  it('translates placeholders, titles and captions', () => {
    const elements = entries(
      { name: 'a', attributes: { placeholder: 'Town', title: 'Town', value: 'Town' } },
      { name: 'b', type: 'submit', attributes: { value: 'Save' } },
    );
    const html = renderForm(createForm({ elements }, { translator: { Town: 'Ort', Save: 'Sichern' } }));
    expect(html).toContain('placeholder="Ort" title="Ort" value="Town"');
    expect(html).toContain('value="Sichern"');
  });

  it('takes a form through a proxy, and tells a spec from a form', () => {
    const form = createForm(everyKind);
    expect(renderForm(new Proxy(form, {}))).toBe(renderForm(form));
    expect(() => renderForm(everyKind as typeof form)).toThrow('Pass the spec through createForm');
  });

  it('keeps ids unique when names or given ids clash', () => {
    const group = (name: string) => ({
      name,
      type: 'fieldset',
      elements: entries({ name: 'b', attributes: { id: 'mine' } }),
    });
    const rows = lines({ count: 2, target_element: { attributes: { id: 'row' } } });
    const taken = ['form-a', 'form-a--errors'].map((id, index) => ({ name: `x${index}`, attributes: { id } }));
    show({ elements: entries({ name: 'a-b' }, { name: 'a b' }, group('a'), group('c'), rows, ...taken) });
    const ids = attribute('[id]', 'id');
    expect(ids).toContain('mine');
    expect(new Set(ids).size).toBe(ids.length);
  });

  it('ties errors to their controls, after the ids that the spec gives', () => {
    show(oneField({ attributes: { 'aria-describedby': 'help' } }), { issues: [issue('field')] });
    expect(attribute('input[aria-invalid=true]', 'aria-describedby')).toEqual(['help form-field--errors']);
    expect(document.getElementById('form-field--errors')?.textContent).toBe('Wrong.');
  });

  it('shows an issue without a control at the nearest thing around it', () => {
    const issues = ['other', 'address[city]', 'lines[9][note]', 'lines[0][note]', 'field[0]'].map((name) =>
      issue(name, name),
    );
    show({ elements: entries({ name: 'field' }, address, lines()) }, { issues });
    const places = all('li').map((item) => [item.textContent, item.closest('div')?.getAttribute('data-errors-for')]);
    expect(Object.fromEntries(places)).toEqual({
      other: '',
      'field[0]': 'field',
      'address[city]': 'address',
      'lines[9][note]': 'lines',
      'lines[0][note]': 'lines[0][note]',
    });
  });

  it('gives fieldsets, choices and display groups a legend', () => {
    show(everyKind);
    expect(all('legend').map(({ textContent }) => textContent)).toEqual([
      'Contact',
      'radio',
      'multi-checkbox',
      'Address',
      'Lines',
    ]);
    expect([...(all('fieldset')[0]?.querySelectorAll('input') ?? [])].map(({ name }) => name)).toEqual([
      'tel',
      'email',
    ]);
  });

  it('refuses a display group that names no element', () => {
    expect(() => show({ ...oneField({}), options: { display_groups: [{ elements: ['b'] }] } })).toThrow(
      '"b" is no element here',
    );
  });

  it('is multipart when a file input is anywhere in it', () => {
    expect(show(oneField({})).getAttribute('enctype')).toBeNull();
    const form = show({ elements: entries(lines({ count: 0, target_element: { type: 'file' } })) });
    expect(form.getAttribute('enctype')).toBe('multipart/form-data');
  });

  it('has a row for each that came, under its own key', () => {
    show({ elements: entries(lines({ count: 3 })) }, { values: { lines: { 2: { quantity: 5 }, 7: {} } } });
    expect(attribute('[type=number]', 'name')).toEqual(['lines[2][quantity]', 'lines[7][quantity]']);
    expect(attribute('[type=number]', 'value')).toEqual(['5', null]);
  });

  it('has a template and buttons only where rows may come and go', () => {
    const html = (options: object) => renderForm(createForm({ elements: entries(lines(options)) }));
    expect(html({ template_placeholder: '{i}' })).toMatch(
      /<template data-template="\{i\}">.*id="form-lines-\{i\}-note" name="lines\[\{i\}\]\[note\]".*<\/template><button/,
    );
    expect(html({ allow_add: false, allow_remove: false })).not.toMatch(/<template|<button/);
  });

  it('gives a collection inside another its own placeholder', () => {
    const html = renderForm(createForm({ elements: entries(lines({ target_element: lines() })) }));
    expect(html).toContain('name="lines[__index__][__index2__][note]"');
  });

  it('never writes a password back', () => {
    for (const element of [
      { type: 'password', attributes: { value: 'secret' } },
      { attributes: { type: 'password' } },
    ]) {
      const decorators = { control: (view: { value: unknown }, html: string) => `${html}${view.value}` };
      expect(renderForm(createForm(oneField(element)), { values: { field: 'secret' }, decorators })).not.toContain(
        'secret',
      );
    }
  });

  it('lets any part be replaced or wrapped', () => {
    const html = renderRow(createForm(oneField({ options: { label: 'Name' } })), 'field', {
      issues: [issue('field')],
      decorators: {
        label: (_, usual) => `<b>${usual}</b>`,
        control: ({ name }) => `[${name}]`,
        errors: ({ issues }) => `${issues.length}`,
        row: ({ label, control, errors }) => `<p>${errors}${control}${label}</p>`,
      },
    });
    expect(html).toBe('<p>1[field]<b><label for="form-field">Name</label></b></p>');
  });
});

describe('the parts', () => {
  const form = createForm({ elements: entries(lines()) });
  const name = 'lines[1][quantity]';
  const options = { values: { lines: [{}, { quantity: '0' }] }, issues: [issue(name)] };

  it('are what the whole form holds', () => {
    for (const part of [renderRow, renderLabel, renderControl, renderErrors]) {
      expect(part(form, name, options)).toContain('form-lines-1-quantity');
      expect(renderForm(form, options)).toContain(part(form, name, options));
    }
  });

  it("show a row's issues without being given its values", () => {
    expect(renderErrors(form, name, { issues: options.issues })).toContain('Wrong.');
  });

  it('refuse a name that is no field', () => expect(() => renderRow(form, 'other')).toThrow('"other" is no element'));
});

describe('controls', () => {
  it('write dates, bounds and steps as a browser reads them', () => {
    const date = { type: 'date', attributes: { min: '01.02.2024' }, options: { format: 'd.m.Y' } };
    expect(control(date, '03.02.2024')).toMatch(/min="2024-02-01".* value="2024-02-03"/);
    expect(control({ type: 'datetime-local', attributes: { step: 15 } }, '2024-01-01T9:15')).toMatch(
      /step="900".* value="2024-01-01T09:15"/,
    );
    expect(control({ type: 'time', attributes: { step: 15 } })).toContain('step="15"');
  });

  it('are required where the server refuses an empty value', () => {
    show(everyKind);
    const required = attribute('[required]', 'name');
    expect(required).toEqual(expect.arrayContaining(['email', 'radio', 'select', 'address[zip]']));
    for (const name of ['text', 'checkbox', 'multi-checkbox[]', 'csrf', 'range', 'file'])
      expect(required).not.toContain(name);
  });

  it('show groups, an empty option and the chosen value', () => {
    const value_options = [
      { label: 'Europe', options: { de: 'German' } },
      { value: 3, label: 'Three', disabled: true },
    ];
    expect(control({ type: 'select', options: { value_options, empty_option: 'Pick' } }, 'de')).toContain(
      '<option value="">Pick</option><optgroup label="Europe"><option value="de" selected>German</option></optgroup><option disabled value="3">Three</option>',
    );
  });

  it('show the default only when no value is given', () => {
    const element = { attributes: { value: 'preset' } };
    expect([undefined, null, ''].map((value) => control(element, value).includes('preset'))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("leave out a boolean attribute that is PHP's no", () => {
    expect(control({ attributes: { disabled: 0, readonly: '', required: false } })).not.toMatch(
      /disabled|readonly|required/,
    );
  });
});
