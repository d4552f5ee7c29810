// @vitest-environment happy-dom
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import { createForm, defaultValues, toZod } from 'xnode-sdk/forms';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { entries, faults, lines, oneField } from './specs.js';

const form = createForm({ elements: entries({ name: 'email', type: 'email' }, lines()) });
const sound = { email: 'a@b', lines: [{ quantity: '2', note: '' }] };

describe('react-hook-form', () => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

  async function mount() {
    let hook!: ReturnType<typeof useForm>;
    function Order() {
      hook = useForm({ resolver: standardSchemaResolver(form), defaultValues: defaultValues(form) });
      return createElement('p', null, JSON.stringify(hook.formState.errors));
    }
    const container = document.createElement('div');
    await act(() => createRoot(container).render(createElement(Order)));
    const submitted = vi.fn();
    const submit = (values: Record<string, unknown>) =>
      act(() => {
        hook.reset(values);
        return hook.handleSubmit((data) => submitted(data))();
      });
    return { submit, submitted, errors: () => JSON.parse(container.textContent) };
  }

  it('shows errors by field, and submits the filtered values', async () => {
    const { submit, submitted, errors } = await mount();
    await submit(defaultValues(form));
    const error = { message: 'Fill in this field.' };
    expect(errors()).toMatchObject({ email: error, lines: [{ quantity: error }] });
    await submit({ ...sound, email: ' a@b ' });
    expect(submitted.mock.calls).toEqual([[sound]]);
  });

  it('gets a path even for an issue of the whole form', () => {
    expect(form['~standard'].validate(JSON.parse('{"email":"a@b","__proto__":1}'))).toMatchObject({
      issues: [{ path: ['form'] }],
    });
  });
});

it('gives TanStack Form its errors by field', async () => {
  const onSubmit = vi.fn();
  const api = new FormApi({
    defaultValues: { ...sound, lines: [{ quantity: '0', note: '' }] },
    validators: { onChange: form },
    onSubmit,
  });
  const quantity = new FieldApi({ form: api, name: 'lines[0].quantity' });
  api.mount();
  quantity.mount();
  await api.handleSubmit();
  expect(quantity.state.meta.errors).toMatchObject([{ code: 'notGreaterThanInclusive' }]);
  expect(onSubmit).not.toHaveBeenCalled();
  quantity.handleChange('1');
  await api.handleSubmit();
  expect(onSubmit).toHaveBeenCalledOnce();
});

describe('toZod', () => {
  it('parses to the filtered values', () => expect(toZod(form).parse({ ...sound, email: ' a@b' })).toEqual(sound));

  it('nests in classic and mini schemas, with paths and codes', () => {
    for (const schema of [z.object({ order: toZod(form) }), mini.object({ order: toZod(form) })]) {
      expect(schema.safeParse({ order: { ...sound, lines: [{}] } }).error?.issues).toMatchObject([
        { path: ['order', 'lines', 0, 'quantity'], message: 'Fill in this field.', params: { code: 'isEmpty' } },
      ]);
    }
  });

  it('waits for asynchronous rules', async () => {
    const slow = createForm(oneField({}, { validators: [async () => [{ code: 'taken', message: 'Taken.' }]] }));
    expect((await toZod(slow).safeParseAsync({ field: 'a' })).error?.issues).toMatchObject([{ message: 'Taken.' }]);
  });
});

it("takes a Standard Schema as a field's rule", async () => {
  const validators = [z.string().min(3), mini.string().check(mini.refine(async (text) => text !== 'ab'))];
  const withSchemas = createForm(oneField({}, { validators }));
  expect(faults(await withSchemas.validateAsync({ field: 'ab' }))).toEqual(['field: too_small', 'field: custom']);
});
