import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

const rules = (chain: string, rule: string) => `{ input_filter: { a: { ${chain}: [${rule}] } } }`;

/** Specs with a ^ where the cursor is, and some of what an editor must offer there. */
const places: [spec: string, offered: string[]][] = [
  [rules('validators', "{ name: '^' }"), ['StringLength', 'EmailAddress']],
  [rules('validators', "{ name: 'StringLength', options: { ^ } }"), ['min', 'max', 'messages']],
  [rules('filters', "{ name: 'StringTrim', options: { ^ } }"), ['charlist']],
  ["{ elements: [{ spec: { type: '^' } }] }", ['email', 'date-select']],
  ['{ elements: [{ spec: { options: { ^ } } }] }', ['label', 'value_options']],
];

const acceptedAsReleased = `
  import { createForm, type FormSpec, type ValidatorSpec } from '../../lib/forms/index.js';
  createForm(${rules('validators', "{ name: 'StringLength', options: { mni: 3, max: '5' } }")});
  createForm(${rules('validators', "{ name: 'Regex', options: [] }, { name: 'App\\\\Even', options: { by: 2 } }")});
  createForm(${rules('validators', "{ name: 'Callback', options: { callback: (value) => value.length > 2 } }")});
  const spec: FormSpec = { elements: [{ spec: { type: 'App\\\\Zip', options: { label: 5, count: '2', own: 1 } } }] };
  declare const rule: ValidatorSpec;
  if (typeof rule === 'object' && 'name' in rule) {
    const options: { readonly [name: string]: unknown } | readonly never[] | null | undefined = rule.options;
  }`;

const fileName = (index: number) => join(import.meta.dirname, `typed-${index}.ts`);
const sources = [
  ...places.map(([spec]) => `import { createForm } from '../../lib/forms/index.js'; createForm(${spec});`),
  acceptedAsReleased,
];
const files = new Map(sources.map((source, index) => [fileName(index), source.replace('^', '')]));
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [...files.keys()],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(files.get(name) ?? ts.sys.readFile(name) ?? ''),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getCompilationSettings: () => ({ strict: true, noImplicitAny: false, module: ts.ModuleKind.NodeNext, types: [] }),
});
const offeredAt = (index: number) =>
  editor.getCompletionsAtPosition(fileName(index), sources[index].indexOf('^'), {})?.entries.map(({ name }) => name);

it.each(places.map((place, index) => [...place, index] as const))('completes %s', (_spec, offered, index) => {
  expect(offeredAt(index)).toEqual(expect.arrayContaining(offered));
});

it("doesn't offer another rule's options", () => {
  expect(offeredAt(1)).not.toContain('haystack');
});

it('still compiles specs with unknown names, and values as PHP spells them', () => {
  const errors = editor.getSemanticDiagnostics(fileName(places.length));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
