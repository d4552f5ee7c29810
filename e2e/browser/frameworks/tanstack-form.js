import { useForm } from '@tanstack/react-form';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { defaultValues } from 'xnode-sdk/forms';
import { controls, form, save } from './every-kind.js';

/** A control's state and how it changes, as TanStack's own examples write them. */
function stateOf({ type, value, multiple }, { state, handleChange }) {
  const on = (read) => ({ onChange: ({ target }) => handleChange(read(target)) });
  if (type === 'file') return on(({ files }) => files);
  if (type === 'radio') return { checked: state.value === value, ...on(() => value) };
  if (type === 'checkbox' && !value) return { checked: state.value, ...on(({ checked }) => checked) };
  if (type === 'checkbox') {
    const others = state.value.filter((each) => each !== value);
    return { checked: state.value.includes(value), ...on(({ checked }) => (checked ? [...others, value] : others)) };
  }
  if (multiple) return { value: state.value, ...on((select) => [...select.selectedOptions].map(({ text }) => text)) };
  // Uncontrolled, because a blank one holds NaN, which React won't write to a control.
  if (type === 'number') return on(({ valueAsNumber }) => valueAsNumber);
  return { value: state.value, ...on((target) => target.value) };
}

function App() {
  const { Field, handleSubmit } = useForm({
    defaultValues: defaultValues(form, { as: 'controls' }),
    validators: { onChange: form },
    // TanStack Form hands over its own state, not the schema's output.
    onSubmit: async ({ value }) => save((await form['~standard'].validate(value)).value),
  });
  function submit(event) {
    event.preventDefault();
    handleSubmit();
  }
  return h(
    'form',
    { onSubmit: submit, noValidate: true },
    ...controls.map((control) => {
      const { name, tag, options = [], ...attributes } = control;
      return h(Field, { name: name.replace('.0', '[0]') }, (field) =>
        h(
          'p',
          null,
          h(
            tag,
            { name, ...attributes, ...stateOf(control, field) },
            ...options.map((text) => h('option', null, text)),
          ),
          h('output', { 'data-for': name }, field.state.meta.errors[0]?.message),
        ),
      );
    }),
    h('button', { type: 'submit' }, 'Send'),
  );
}

createRoot(document.querySelector('main')).render(h(App));
