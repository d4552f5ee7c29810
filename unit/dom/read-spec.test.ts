// @vitest-environment happy-dom
import { describe, expect, it } from 'vitest';
import { readSpec } from '../../lib/dom/index.js';
import { createForm, type FormSpec, renderForm } from '../../lib/forms/index.js';
import elementGroups from '../vectors/laminas-elements.json' with { type: 'json' };
import { formOf } from './page.js';

// Through JSON, since a spec must survive being stored.
const formFrom = (markup: string) => createForm(JSON.parse(JSON.stringify(readSpec(formOf(markup)))) as FormSpec);

describe('readSpec', () => {
  it.for<[markup: string, accepted: unknown[], refused: unknown[]]>([
    ['<input name="f">', ['', undefined, 'x'], [['x']]],
    ['<input name="f" required minlength="2" maxlength="3" pattern="[a-z]+">', ['ab'], ['', 'a', 'abcd', 'a1']],
    ['<textarea name="f" maxlength="2"></textarea>', ['', 'ab'], ['abc']],
    ['<input name="f" type="EMAIL">', ['', 'a@b.example'], ['a']],
    ['<input name="f" type="email" multiple>', ['a@b.example,c@d.example'], ['a@b.example,c']],
    ['<input name="f" type="number" min="1" max="2" step="0.5">', ['', '1.5'], ['0', '1.2', '3']],
    ['<input name="f" type="time" min="09:00" step="900">', ['09:00:00', '09:15:00'], ['08:45:00', '09:10:00']],
    ['<input name="f" type="datetime-local" step="900">', ['2024-01-01T09:15'], ['2024-01-01T09:10']],
    ['<input name="f" type="date" data-format="Y/m/d" max="2024-01-31">', ['2024/01/31'], ['2024/02/01', '2024-01-31']],
    ['<input name="f" type="checkbox">', ['on', undefined], ['1']],
    ['<input name="f" type="hidden" value="no"><input name="f" type="checkbox" value="yes">', ['yes', 'no'], ['1']],
    ['<input name="f" type="hidden" value="0"><input name="f" type="checkbox" value="1" required>', ['1'], ['0']],
    [
      '<input name="f" type="radio" value="a"><input name="f" type="radio" value="b" required>',
      ['a'],
      ['c', undefined],
    ],
    ['<input name="f" type="hidden"><input name="f[]" type="checkbox" value="a">', [['a'], '', undefined], [['b']]],
    ['<select name="f" required><option value="">-</option><option>a</option></select>', ['a'], ['', 'b']],
    ['<select name="f[]" multiple><optgroup><option>a</option></optgroup></select>', [['a'], undefined], [['b']]],
    ['<input name="f[]" type="number"><input name="f[]" type="number">', [['1', '2']], [['1', 'x']]],
    ['<input name="f[a][b]" required>', [{ a: { b: 'x' } }], [{ a: { b: '' } }]],
    ['<input name="f[0][a]" required><input name="f[1][a]" required>', [[{ a: 'x' }]], [[{ a: 'x' }, { a: '' }]]],
    ['<template data-template><input name="f[__index__]" type="url"></template>', [[], ['http://a.example']], [['a']]],
  ])('reads the rules of %s', ([markup, accepted, refused]) => {
    const form = formFrom(markup);
    expect(accepted.filter((f) => !form.validate({ f }).valid)).toEqual([]);
    expect(refused.filter((f) => form.validate({ f }).valid)).toEqual([]);
  });

  it('reads labels, legends and the number of rows', () => {
    const form = formFrom(`<label for="a"> First\n name </label><input id="a" name="a">
      <label>Land <select name="b"><option>de</option></select></label>
      <fieldset><legend>Size</legend><label><input type="radio" name="c" value="s">Small</label></fieldset>
      <input name="d[0]"><template data-template><label for="d">Row</label><input id="d" name="d[__index__]"></template>`);
    expect(form.fields).toMatchObject([
      { label: 'First name' },
      { label: 'Land' },
      { label: 'Size', choices: [{ value: 's', label: 'Small' }] },
      { count: 1, row: { label: 'Row' } },
    ]);
  });

  it("gives the verdicts of the spec that renderForm's markup came from", () => {
    const differences = elementGroups.flatMap(({ spec, cases }) => {
      const original = createForm(spec as FormSpec);
      const markup = renderForm(original);
      // Markup has no way to say the first, and Laminas ignores the second.
      if (/disable_inarray|pattern/.test(JSON.stringify(spec)) || !markup.includes('name="field')) return [];
      const read = formFrom(markup);
      return (cases as { input: { field?: unknown } }[])
        .filter(({ input }) => input.field != null && `${input.field}`.trim())
        .filter(({ input }) => read.validate(input).valid !== original.validate(input).valid)
        .map(({ input }) => [markup, input]);
    });
    expect(differences).toEqual([]);
  });

  it('refuses what is no form', () => {
    expect(() => readSpec(document.body as never)).toThrow('needs a <form>');
  });
});
