import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { get, useForm } from 'react-hook-form';
import { defaultValues } from 'xnode-sdk/forms';
import { controls, form, save } from './every-kind.js';

// The library's own ways to hold a number or a date. The other fields hold what `register` gives by default.
const holding = { blank: { valueAsNumber: true }, number: { valueAsNumber: true }, date: { valueAsDate: true } };

function App() {
  const { register, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(form),
    defaultValues: defaultValues(form, { as: 'controls' }),
  });
  return h(
    'form',
    { onSubmit: handleSubmit(save), noValidate: true },
    ...controls.flatMap(({ name, tag, options = [], ...attributes }) => [
      h(tag, { ...attributes, ...register(name, holding[name]) }, ...options.map((value) => h('option', null, value))),
      h('output', { 'data-for': name }, get(formState.errors, name)?.message),
    ]),
    h('button', { type: 'submit' }, 'Send'),
  );
}

createRoot(document.querySelector('main')).render(h(App));
