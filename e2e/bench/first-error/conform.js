// The five fields with conform and valibot, and no framework: the least that shows each field's errors as ours does.
import { unstable_createFormContext as createFormContext } from '@conform-to/dom';
import { parseWithValibot } from '@conform-to/valibot';
import * as v from 'valibot';

const schema = v.pipe(
  v.object({
    name: v.pipe(v.string(), v.trim(), v.minLength(2), v.maxLength(40)),
    email: v.pipe(v.string(), v.trim(), v.email()),
    age: v.pipe(v.number(), v.integer(), v.minValue(13)),
    password: v.pipe(v.string(), v.minLength(8)),
    confirm: v.string(),
  }),
  v.forward(
    v.partialCheck([['password'], ['confirm']], ({ password, confirm }) => password === confirm, 'Not the same.'),
    ['confirm'],
  ),
);

const form = document.forms[0];
const context = createFormContext({
  formId: form.id,
  shouldValidate: 'onBlur',
  shouldRevalidate: 'onInput',
  onValidate: ({ formData }) => parseWithValibot(formData, { schema }),
});

function showErrors() {
  const { error } = context.getState();
  for (const input of form.querySelectorAll('input')) {
    input.ariaInvalid = error[input.name] ? 'true' : null;
    input.nextElementSibling.textContent = error[input.name]?.join(' ') ?? '';
  }
}

context.subscribe(showErrors);
form.addEventListener('input', context.onInput);
form.addEventListener('focusout', context.onBlur);
form.addEventListener('submit', (event) => {
  if (context.submit(event).submission?.status !== 'success') event.preventDefault();
});
form.noValidate = true;
