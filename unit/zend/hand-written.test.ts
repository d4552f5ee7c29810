import { expect, it } from 'vitest';
import { createForm } from 'xnode-sdk/forms';

const withElement = (type, options) => createForm({ elements: [{ spec: { name: 'bread', type, options } }] });
const multiOptions = { rye: 'Rye', Light: { wheat: 'Wheat' } };

it.each([
  ['Zend_Form_Element_Select', (choice) => choice],
  ['Zend_Form_Element_Radio', (choice) => choice],
  ['Zend_Form_Element_MultiCheckbox', (choice) => [choice]],
])('%s takes its choices from multiOptions', (type, send) => {
  const form = withElement(type, { multiOptions });
  const takes = (choice) => form.validate({ bread: send(choice) }).valid;
  expect(['rye', 'wheat', 'Light', 'oat'].filter(takes)).toEqual(['rye', 'wheat']);
  expect(form.fields[0].choices.map(({ label }) => label)).toEqual(['Rye', 'Light']);
  expect(form.warnings).toEqual([]);
});

it('takes any choice without registerInArrayValidator', () => {
  const form = withElement('Zend_Form_Element_Select', { multiOptions, registerInArrayValidator: false });
  expect(form.validate({ bread: 'oat' }).valid).toBe(true);
});

it('prefers value_options to multiOptions', () => {
  const form = withElement('select', { multiOptions, value_options: { oat: 'Oat' } });
  expect(['rye', 'oat'].filter((bread) => form.validate({ bread }).valid)).toEqual(['oat']);
});

it("warns of a checkbox's options in ZF1's spelling", () => {
  const { warnings } = withElement('Zend_Form_Element_Checkbox', { checkedValue: 'yes', uncheckedValue: 'no' });
  expect(warnings.map(({ suggestion }) => suggestion)).toEqual(['checked_value', 'unchecked_value']);
});

it.each([
  [{ elements: { user: { type: 'text', options: { validators: [['stringLength', false, [6, 20]]] } } } }],
  [{ elements: { user: 'text' } }],
  [{ elements: [['text', 'user', { required: true }]] }],
  [{ subForms: { login: { elements: { user: 'text' } } } }],
  [{ input_filter: { user: { validators: [['stringLength', false, [6, 20]]] } } }],
  [{ input_filter: { user: { validators: [{ validator: 'StringLength', options: { min: 6 } }] } } }],
])("points to the exporter for ZF1's configuration %j", (config) => {
  expect(() => createForm(config)).toThrow('For a Zend_Form, use Xnode\\Zend\\FormExporter.');
});
