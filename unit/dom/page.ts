import { onTestFinished, vi } from 'vitest';
import { type BindOptions, bindForm } from '../../lib/dom/index.js';
import { createForm, type FormOptions, type FormSpec } from '../../lib/forms/index.js';

/** Puts a form with this content into the page. */
export function formOf(content: string): HTMLFormElement {
  document.body.innerHTML = content.startsWith('<form') ? content : `<form>${content}</form>`;
  return document.querySelector('form') as HTMLFormElement;
}

/** Binds a spec to markup, and returns ways to act on it as a person would. */
export function bind(content: string, spec: FormSpec, options: BindOptions<unknown> & FormOptions = {}) {
  const element = formOf(content);
  const { rules, ...bindOptions } = options;
  const onSubmit = vi.fn(options.onSubmit);
  const binding = bindForm(element, createForm(spec, { rules }), { ...bindOptions, onSubmit });
  onTestFinished(() => binding.destroy());
  const control = (name: string) =>
    [...document.querySelectorAll('input,select,textarea')].findLast(
      (one) => one.getAttribute('name') === name,
    ) as HTMLInputElement;
  const type = (name: string, value: string) => {
    control(name).value = value;
    control(name).dispatchEvent(new Event('input', { bubbles: true }));
  };
  const leave = (name: string) => {
    control(name).focus();
    control(name).blur();
  };
  return {
    element,
    binding,
    onSubmit,
    control,
    type,
    leave,
    submit: () => element.requestSubmit(),
    errors: (name: string) =>
      [...document.querySelectorAll('[data-errors-for]')]
        .filter((slot) => slot.getAttribute('data-errors-for') === name)
        .flatMap((slot) => [...slot.querySelectorAll('li')].map(({ textContent }) => textContent)),
  };
}

/** A spec of text fields with these validators. */
export const textFields = (validators: Record<string, object[]>): FormSpec =>
  ({
    elements: Object.keys(validators).map((name) => ({ spec: { name, options: { label: name.toUpperCase() } } })),
    input_filter: Object.fromEntries(Object.entries(validators).map(([name, list]) => [name, { validators: list }])),
  }) as FormSpec;

export const atLeastThree = { name: 'StringLength', options: { min: 3, message: 'Too short' } };

export const fault = (message: string) => [{ code: 'fault', message }];
