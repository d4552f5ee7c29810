// The view helpers tell forms.js which chunks a form needs. A chunk that they miss would cost the page a rule in silence.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { chunkImports } from '../../lib/forms/load/chunks/index.generated.js';
import { exportedForm } from '../../lib/forms/load/exported-form.js';
import { rareSteps } from '../../lib/forms/spec/rare-steps.js';
import { readWithAdvice } from '../../lib/forms/spec/read-advice.js';
import { plainRegExp } from '../../lib/php/pcre/plain-pattern.js';
import { chunkNames } from '../../lib/tooling/build/browser.js';
import { asPageData } from '../../unit/laminas/agreement.js';
import { readJson } from '../../unit/laminas/recorded-forms.js';
import { recordedSpecs } from '../../unit/tooling/recorded-specs.js';
import { recordedForms as zendForms } from '../../unit/zend/recorded-forms.js';
import { projectRoot } from '../support/entry-points.js';
import { writeTags } from '../support/write-tags.js';

const asWritten = (specs) => writeTags(specs).map(({ rules }) => JSON.parse(rules.replace(/<.*?>/g, '')));

const zendSpecs = zendForms.map(({ form, exportFile, cases }) => ({
  title: form,
  spec: readJson(exportFile),
  inputs: cases.map(({ input }) => asPageData(input)),
}));

/** What the binder reads of a field. Choices, and what an unticked box sends, it reads from the page. */
const outline = ({ choices, checkedValue, uncheckedValue, hasHiddenInput, multiple, fields, row, ...rest }) => ({
  ...rest,
  fields: fields.map(outline),
  row: row && outline(row),
});

const besideRules = {
  advice: { readWithAdvice },
  rare: { rareSteps },
};
const chunkCalled = async (name) => ({ ...(await chunkImports[name]?.()), ...besideRules[name] });

it('with the chunks that PHP names, every recorded export and rule gives the results of createForm', async () => {
  // A recorded rule stands for an export that has it.
  const recorded = [...recordedSpecs, ...zendSpecs].filter(
    ({ spec }) => spec.exported || spec.input_filter?.value?.continue_if_empty,
  );
  const specs = asWritten(recorded.map(({ spec }) => ({ ...spec, exported: 1 })));
  expect(specs.length).toBeGreaterThan(200);
  for (const [index, { title, inputs }] of recorded.entries()) {
    const spec = specs[index];
    expect(chunkNames(), title).toEqual(expect.arrayContaining(spec.needs));
    const form = exportedForm(spec, await Promise.all(spec.needs.map(chunkCalled)), {});
    const whole = createForm(spec, { rules: allRules });
    expect.soft(form.fields.map(outline), title).toEqual(whole.fields.map(outline));
    for (const input of inputs) {
      expect.soft(await form.validateAsync(input), title).toEqual(await whole.validateAsync(input));
    }
  }
});

describe('the tags', () => {
  const input = (rules) => ({ exported: 1, input_filter: { a: rules } });
  const explode = { name: 'Explode', options: { validator: { name: 'NotEmpty' } } };
  const iban = { name: 'Iban' };

  it.each([
    ['a plain field', input({ validators: [{ name: 'NotEmpty' }] }), []],
    ["a rule of the server's", input({ validators: [{ ...iban, server_only: true }] }), []],
    ['advice', input({ validators: [{ ...iban, server_only: true, advice: true }] }), ['advice', 'identifiers']],
    ['a field that has the name of a rule', { exported: 1, input_filter: [{ name: 'date' }] }, []],
    ['a message with a value in it', input({ error_message: '%value% is wrong' }), ['messages']],
    ['a name with brackets', { exported: 1, input_filter: { 'a[b]': {} } }, ['rare']],
    ['an input that stops the others', input({ break_on_failure: true }), ['rare']],
    ['two Explodes', input({ validators: [explode, explode] }), ['rare', 'lists']],
    ['options of the page', { ...input({}), page: { steps: true, summary: true } }, ['errorSummary', 'steps']],
  ])('name and preload the chunks for %s', (_, spec, needs) => {
    const [{ scripts }] = writeTags([spec]);
    expect(asWritten([spec])[0].needs).toEqual(needs);
    const preloaded = [...scripts.matchAll(/"modulepreload" href="\/xnode\/chunks-\w+\/(.*?)\.js"/g)];
    expect(preloaded.map(([, name]) => name)).toEqual(needs);
  });
});

it('PHP takes a pattern for plain only if forms.js does, and misses few', () => {
  const pieces = [...'aaBk1-^$|()[]*+?/#.: é\n\\', '(?:', '[^', '[a-c]', '[^a]', '(a|)', '{2}', '{0,2}', '{,2}', '[:'];
  const escapes = [...'dwns-]\\/$(1b#'].map((letter) => `\\${letter}`);
  const body = fc.string({ unit: fc.constantFrom(...pieces, ...escapes), minLength: 1, maxLength: 7 });
  const delimiters = fc.constantFrom(['/', '/'], ['/', '/i'], ['#', '#'], ['(', ')'], ['/', '/D'], ['/', '#']);
  const samples = fc.sample(fc.tuple(body, delimiters), { seed: 13, numRuns: 20_000 });
  const patterns = samples.map(([middle, [open, close]]) => open + middle + close);
  // Laminas refuses a pattern that PHP can't compile, so no export holds one.
  const program = `require $argv[1];
    $ask = fn($pattern) => @preg_match($pattern, '') === false ? null : Xnode\\Core\\Page\\Needs::isPlainPattern($pattern);
    echo json_encode(array_map($ask, json_decode(stream_get_contents(STDIN))));`;
  const autoload = join(projectRoot, 'lib/laminas/autoload.php');
  const answers = JSON.parse(`${execFileSync('php', ['-r', program, autoload], { input: JSON.stringify(patterns) })}`);

  const plain = patterns.filter((_, index) => answers[index]);
  expect(plain.length).toBeGreaterThan(2000);
  expect(plain.filter((pattern) => !plainRegExp(pattern))).toEqual([]);
  const missed = patterns.filter((pattern, index) => answers[index] === false && plainRegExp(pattern));
  expect(missed.length).toBeLessThan(plain.length / 100);
});
