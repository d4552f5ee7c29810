// This file is only compiled. A wrong type, or an expected error that is missing, fails types.test.ts.
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FormApi } from '@tanstack/form-core';
import { useForm } from 'react-hook-form';
import { stringTrim } from 'xnode-sdk/filters';
import {
  createForm,
  defaultValues,
  type Form,
  type FormSpec,
  renderForm,
  toZod,
  validValues,
  withAttributeRules,
} from 'xnode-sdk/forms';
import { stringLength } from 'xnode-sdk/validators';
import * as z from 'zod';
import order from './order.json' with { type: 'json' };

type Same<First, Second> = (<T>() => T extends First ? 1 : 2) extends <T>() => T extends Second ? 1 : 2 ? true : false;
type ValuesOf<Made> = Made extends Form<infer Values, unknown> ? Values : never;
const hasValues =
  <Expected>() =>
  <Made>(_form: Made, ..._proof: Same<ValuesOf<Made>, Expected> extends true ? [] : [ValuesOf<Made>]) => {};

const form = createForm({
  elements: [
    { spec: { name: 'email', type: 'Laminas\\Form\\Element\\Email' } },
    { spec: { name: 'nickname' } },
    { spec: { name: 'age', type: 'number' } },
    { spec: { name: 'tags', type: 'multi-checkbox', options: { value_options: { a: 'A' } } } },
    { spec: { name: 'photos', type: 'file', attributes: { multiple: true } } },
    { spec: { name: 'send', type: 'submit' } },
    {
      spec: {
        name: 'lines',
        type: 'collection',
        options: { target_element: { type: 'fieldset', elements: [{ spec: { name: 'quantity', type: 'number' } }] } },
      },
    },
    { spec: { name: 'colors', type: 'collection', options: { target_element: { type: 'color' } } } },
  ],
  fieldsets: [{ spec: { name: 'address', elements: [{ spec: { name: 'zip' } }, { spec: { name: 'street' } }] } }],
  input_filter: {
    age: { required: false, filters: [{ name: 'StringTrim' }, { name: 'Laminas\\Filter\\ToInt' }] },
    address: { type: 'InputFilter', zip: { validators: [z.string(), stringLength({ min: 5 })] } },
    lines: { type: 'CollectionInputFilter', input_filter: { quantity: { filters: [{ name: 'ToInt' }] } } },
  },
});

hasValues<{
  email: string;
  nickname: string | null;
  age: number | null;
  tags: string[];
  photos: File[] | null;
  send: string | null;
  lines: { quantity: number }[];
  colors: string[];
  address: { zip: string; street: string | null };
}>()(form);

const result = form.validate({});
if (result.valid) result.values.address.zip.length;
result.values.address.zip;
// @ts-expect-error: a refused value may be anything.
result.values.address.zip.length;
// @ts-expect-error: there is no such field.
result.values.address.city;
validValues(result).address?.zip?.length;
const some = form.validate({}, { partial: true });
// @ts-expect-error: it may not have come.
if (some.valid) some.values.email.length;

hasValues<{ code: string; extra: unknown; when: Date; list: unknown[] }>()(
  createForm(
    withAttributeRules({
      elements: [{ spec: { name: 'code' } }],
      input_filter: [
        {
          name: 'code',
          validators: [(value, context) => (value === context.extra ? [] : [{ code: 'a', message: 'b' }])],
        },
        { name: 'extra' },
        { name: 'when', filters: [stringTrim(), (value) => new Date(`${value}`)] },
        { name: 'list', type: 'ArrayInput', filters: [{ name: 'Callback' }] },
      ],
    }),
  ),
);

hasValues<{ a: string | null }>()(createForm({ elements: [{ spec: { name: 'a' } }] }));
hasValues<{ a: unknown }>()(createForm({ input_filter: { a: {} } }));

hasValues<{ a: number | null }>()(
  createForm({
    elements: [{ spec: { name: 'a', type: 'number', input: { required: false, filters: [{ name: 'ToInt' }] } } }],
  }),
);

declare const wide: FormSpec;
hasValues<Record<string, unknown>>()(createForm(wide));
hasValues<Record<string, unknown>>()(createForm(order));
hasValues<Record<string, unknown>>()(createForm(JSON.parse('{}')));

// @ts-expect-error: an element goes under `spec`.
createForm({ elements: [{ name: 'a' }] });

renderForm(form, result);
toZod(form).parse({}).lines[0]?.quantity.toFixed();
z.object({ order: toZod(form) }).parse({}).order.email.length;

const { register, handleSubmit } = useForm({
  resolver: standardSchemaResolver(form),
  defaultValues: defaultValues(form),
});
register('lines.0.quantity');
// @ts-expect-error: there is no such field.
register('address.city');
handleSubmit(({ age }) => age?.toFixed());

new FormApi({ defaultValues: defaultValues(form), validators: { onChange: form } });
const signIn = createForm({ elements: [{ spec: { name: 'email', type: 'email' } }] });
new FormApi({ defaultValues: { email: '' }, validators: { onChange: signIn } });
