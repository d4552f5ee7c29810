import { describe, expect, it } from 'vitest';
import { createForm, renderForm, renderRow } from 'xnode-sdk/forms';
import { address, entries, faults, lines } from './specs.js';

describe('wrap_elements', () => {
  const elements = entries({ name: 'email', type: 'email' }, { name: 'token', type: 'csrf' }, address, lines());
  const form = createForm({ name: 'order', options: { wrap_elements: true }, elements });
  const data = { email: 'x', token: 't', address: { zip: '1' }, lines: [{ quantity: '0' }] };
  const flatFaults = ['email: regexNotMatch', 'lines[0][quantity]: notGreaterThanInclusive'];

  it('names issues as the data was named, and gives the values as the server does', () => {
    const [flat, wrapped] = [form.validate(data), form.validate({ order: data })];
    expect(faults(flat)).toEqual(flatFaults);
    expect(faults(wrapped)).toEqual([
      'order[email]: regexNotMatch',
      'order[lines][0][quantity]: notGreaterThanInclusive',
    ]);
    expect([wrapped.values, wrapped.issues[0]?.path]).toEqual([flat.values, ['email']]);
    expect(faults(form.validate(new FormData()))[0]).toBe('order[email]: isEmpty');
  });

  it('finds, validates and selects a field by either name', () => {
    for (const name of ['address[zip]', 'order[address][zip]']) {
      expect(form.field(name)?.name).toBe('order[address][zip]');
      expect(form.validateField(name, { order: {} })).toMatchObject([{ name: 'order[address][zip]', code: 'isEmpty' }]);
      expect(form.validate(data, { only: [name] }).values).toEqual({ address: { zip: '1' } });
    }
    expect(form.serverOnly).toEqual([{ name: 'order[token]', rule: 'Csrf' }]);
  });

  it('renders wrapped names, with values and issues of either shape', () => {
    const html = renderForm(form, form.validate(data));
    expect(html).toMatch(/name="order\[email\]"[^>]* aria-invalid="true"[^>]* value="x"/);
    expect(html).toContain('data-collection="order[lines]"');
    expect(html).toContain('name="order[lines][__index__][quantity]"');
    expect(renderForm(form, { values: { order: data }, issues: form.validate({ order: data }).issues })).toContain(
      'Enter an email',
    );
  });

  it('tells the wrapper from a fieldset of the same name', () => {
    const same = createForm({ name: 'address', options: { wrap_elements: true }, elements: entries(address) });
    for (const sent of [{ address: { zip: '1' } }, { address: { address: { zip: '1' } } }]) {
      expect(same.validate(sent).values).toEqual({ address: { street: null, zip: '1' } });
    }
    expect(['address[zip]', 'address[address][zip]'].map((name) => same.field(name)?.key)).toEqual(['zip', 'zip']);
  });
});

describe('a name with brackets', () => {
  const form = createForm({
    elements: entries({ name: 'shelf[id]', options: { label: 'Shelf' } }, { name: 'tags[]' }),
    input_filter: { 'shelf[id]': { required: false, validators: [{ name: 'Digits' }] } },
  });

  it('is one key, which nested data never fills, as on the server', () => {
    expect(form.validate(new URLSearchParams('shelf[id]=x')).values).toEqual({ 'shelf[id]': null, 'tags[]': null });
    expect(faults(form.validate({ 'shelf[id]': 'x' }))).toEqual(['shelf[id]: notDigits']);
    expect(form.warnings.map(({ path }) => path)).toEqual(['elements[0].spec.name', 'elements[1].spec.name']);
  });

  it('is found, validated, selected and rendered by that name', () => {
    expect(['shelf[id]', 'tags[]', 'tags'].map((name) => form.field(name)?.key)).toEqual([
      'shelf[id]',
      'tags[]',
      'tags[]',
    ]);
    expect(form.validateField('shelf[id]', { 'shelf[id]': 'x' })).toMatchObject([{ name: 'shelf[id]' }]);
    expect(form.validate({}, { only: ['shelf[id]'] }).values).toEqual({ 'shelf[id]': null });
    expect(renderRow(form, 'shelf[id]', form.validate({ 'shelf[id]': 'x' }))).toMatch(
      /name="shelf\[id\]".*value="x".*<li>/,
    );
  });
});
