import { expect } from '@playwright/test';
import { elements, rulesTag, send, test } from './page.js';

const input = (name: string, options: object) => ({ required: false, validators: [{ name, options }] });
const exported = (name: string, options: object) => input(`Xnode\\Laminas\\Validator\\${name}`, options);

const markupFor = (spec: object, controls: string) =>
  `<form method="post">${rulesTag(spec)}${controls}<button name="go" value="send">Send</button></form>`;

test('an exported RequiredIf stops a submit that lacks a choice, and lets go when the other field changes', async ({
  form,
}) => {
  const spec = {
    exported: 1,
    elements: elements(['kind', 'select'], ['size', 'radio']),
    input_filter: {
      kind: { required: false },
      size: exported('RequiredIf', { field: 'kind', is: ['company'], message: 'Say' }),
    },
  };
  const controls = `<select name="kind" aria-label="Kind"><option>person<option selected>company</select>
    <label><input type="radio" name="size" value="s">Small</label>`;
  await form.withScript(markupFor(spec, controls));
  await form.submit();
  await expect.poll(() => form.errors('size')).toEqual(['Say']);
  await form.control('kind').selectOption('person');
  await expect.poll(() => form.errors('size')).toEqual([]);
  await form.control('kind').selectOption('company');
  await expect.poll(() => form.errors('size')).toEqual(['Say']);
  await form.control('kind').selectOption('person');
  await form.submit();
  await expect.poll(() => form.posts).toEqual(['kind=person&go=send']);
});

test('a condition may name the button that was pressed', async ({ page, form }) => {
  const spec = {
    exported: 1,
    elements: elements(['title', 'text'], ['go', 'submit']),
    input_filter: {
      go: { required: false },
      title: exported('RequiredIf', { field: 'go', isNot: ['draft'], message: 'Say' }),
    },
  };
  await form.withScript(
    markupFor(spec, '<input name="title" aria-label="Title"><button name="go" value="draft">Keep</button>'),
  );
  await form.submit();
  await expect.poll(() => form.errors('title')).toEqual(['Say']);
  await page.getByRole('button', { name: 'Keep' }).click({ noWaitAfter: true });
  await expect.poll(() => form.posts).toEqual(['title=&go=draft']);
});

test("a comparison in a row runs again when that row's other field changes", async ({ form }) => {
  const input_filter = { min: { required: false }, max: input('CompareWithField', { field: 'min', operator: '>=' }) };
  const row = { type: 'fieldset', elements: elements(['min', 'text'], ['max', 'text']) };
  const spec = {
    elements: [...elements(['rows', 'collection', { options: { count: 2, target_element: row } }]), send],
    input_filter: { rows: { type: 'collection', input_filter } },
  };
  const names = ['rows[0][min]', 'rows[0][max]', 'rows[1][min]', 'rows[1][max]'];
  await form.withScript(markupFor(spec, names.map((name) => `<input name="${name}" aria-label="${name}">`).join('')));
  for (const name of ['rows[0][max]', 'rows[1][max]']) await form.control(name).fill('9');
  await form.control('rows[1][min]').fill('10');
  await form.control('rows[0][min]').focus();
  await expect.poll(() => form.errors('rows[1][max]')).toEqual(['Enter 10 or above.']);
  expect(await form.errors('rows[0][max]')).toEqual([]);
  await form.control('rows[1][min]').fill('8');
  await expect.poll(() => form.errors('rows[1][max]')).toEqual([]);
});

test('When runs its rules again as the other field changes', async ({ form }) => {
  const validators = [{ name: 'Digits', options: { message: 'Digits' } }];
  const spec = {
    exported: 1,
    input_filter: { abroad: { required: false }, zip: exported('When', { field: 'abroad', isNot: ['1'], validators }) },
  };
  await form.withScript(
    markupFor(
      spec,
      '<input name="zip" aria-label="Zip"><input type="checkbox" name="abroad" value="1" aria-label="Abroad">',
    ),
  );
  await form.control('zip').fill('N1');
  await form.control('zip').blur();
  await expect.poll(() => form.errors('zip')).toEqual(['Digits']);
  await form.control('abroad').check();
  await expect.poll(() => form.errors('zip')).toEqual([]);
});
