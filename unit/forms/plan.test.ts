import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { validateQuickly } from '../../lib/forms/engine/validate.js';
import { faults, oneField } from './specs.js';

it('has an engine that imports no rule, no element and nothing of the reader', () => {
  const folder = new URL('../../lib/forms/engine/', import.meta.url);
  const sources = readdirSync(folder).map((file) => readFileSync(new URL(file, folder), 'utf8'));
  const outside = new Set(sources.join('').match(/(?<=from '\.\.\/)(?!\.\.\/php\/).*(?=\.js')/g));
  expect([...outside].sort()).toEqual([
    '../filters/types',
    '../form-data/from-form-data',
    '../rules/definition',
    '../validators/file/is-file',
    '../validators/reporter',
    '../validators/run-rules',
    '../validators/types',
  ]);
});

it("knows every name that Laminas's FormElementManager resolves", () => {
  const elements =
    'Button Captcha Checkbox Collection Color Csrf Date DateSelect DateTime DateTimeLocal DateTimeSelect Email File Hidden ' +
    'Image Month MonthSelect MultiCheckbox Number Password Radio Range Search Select Submit Tel Text Textarea Time Url Week';
  const classes = [...elements.split(' ').map((name) => `Element\\${name}`), 'Element', 'Fieldset', 'Form'];
  const kindOf = (type: string) =>
    createForm(oneField({ type, options: { target_element: {} } }), { rules: allRules })
      .field('field')
      ?.kind.replaceAll('-', '');
  for (const name of classes) {
    const short = name.replace('Element\\', '');
    const full = `Laminas\\Form\\${name}`;
    const kind = { Element: 'text', Form: 'fieldset' }[short] ?? short.toLowerCase();
    const spellings = [short, short.toLowerCase(), full, full.toLowerCase().replaceAll('\\', '')];
    expect(spellings.map(kindOf), name).toEqual([kind, kind, kind, kind]);
  }
});

describe('validating a field quickly', () => {
  const taken = [{ code: 'taken', message: 'Taken.' }];

  it('passes over an async rule, and runs the others', () => {
    const slow = vi.fn(async () => taken);
    const form = createForm(oneField({}, { validators: [async () => slow(), { name: 'Digits' }] }));
    expect(validateQuickly(form, 'field', { field: 'x' })).toMatchObject({
      issues: [{ code: 'notDigits' }],
      skippedSlowRules: true,
    });
    expect(slow).not.toHaveBeenCalled();
  });

  it('learns that a rule is slow from its first promise, and leaves other calls alone', async () => {
    const form = createForm(oneField({}, { validators: [() => Promise.resolve(taken)] }));
    expect(await validateQuickly(form, 'field', { field: 'x' }).issues).toMatchObject(taken);
    expect(validateQuickly(form, 'field', { field: 'x' })).toEqual({ issues: [], skippedSlowRules: true });
    expect(faults(await form.validateAsync({ field: 'x' }))).toEqual(['field: taken']);
  });

  it('does not reach into a form that a rule validates', async () => {
    const inner = createForm(oneField({}, { validators: [async () => taken] }));
    const outer = createForm(
      oneField({}, { validators: [(field: unknown) => inner.validateField('field', { field })] }),
    );
    expect(await validateQuickly(outer, 'field', { field: 'x' }).issues).toMatchObject(taken);
  });
});
