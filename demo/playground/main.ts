import { type Binding, bindForm } from 'xnode-sdk/dom';
import type { Field, Form } from 'xnode-sdk/forms';
import { afterEdits, afterRestore } from '../shared/after-edits.ts';
import { listing, messageOf, notice, pane } from '../shared/blocks.ts';
import { codePane, highlight } from '../shared/code-pane.ts';
import { create, find } from '../shared/elements.ts';
import { mountForm } from '../shared/mount-form.ts';
import { toJson } from '../shared/to-json.ts';
import { buildForm } from './build-form.ts';
import pageSource from './build-form.ts?raw';
import { readJson } from './read-json.ts';
import exported from './specs/exported.json?raw';
import misspelt from './specs/misspelt.json?raw';
import mistake from './specs/mistake.json?raw';
import order from './specs/order.json?raw';
import signUp from './specs/sign-up.json?raw';

// These are found before any pasted spec can bring in an id of the same name.
const editor = find<HTMLTextAreaElement>('#playground-spec');
const status = find('#playground-status');
const result = find('#playground-result');
const container = find('#playground-form');
const valuesBox = find('#playground-values');
const moduleBox = find('#playground-module');
const undo = find('#playground-undo');
let builds = 0;
let live: { form: Form; binding: Binding } | undefined;
let turns = 0;

function showMistake(error: unknown): void {
  status.replaceChildren(notice('bad', 'The spec has a mistake', messageOf(error)));
}

/** A spec has no values, and no form is valid without its CSRF token, so the playground makes one up. */
function tokensFor(fields: readonly Field[]): object {
  const entries = fields.flatMap(({ key, kind, attributes, fields: inner }) => {
    if (kind === 'fieldset' && !attributes.value) return [[key, tokensFor(inner)]];
    return kind === 'csrf' ? [[key, 'made-up-token']] : [];
  });
  return Object.fromEntries(entries);
}

function describe({ serverOnly, warnings }: Form): HTMLElement[] {
  const left = serverOnly.map(({ name, rule }) => `${rule}, on ${name || 'the whole form'}`);
  const warned = warnings.map(({ path, message }) => `${path}: ${message}`);
  return [
    notice('good', 'The spec loads'),
    ...(warned.length > 0 ? [notice('bad', 'Warnings', ...warned)] : []),
    ...(left.length > 0 ? [notice('idle', 'Left to the server', ...left)] : []),
  ];
}

async function rebuild(): Promise<void> {
  const build = ++builds;
  live?.binding.destroy();
  live = undefined;
  try {
    const { form, module } = await buildForm(readJson(editor.value));
    if (build !== builds) return;
    const element = mountForm(container, form, { idPrefix: 'pasted', values: tokensFor(form.fields) });
    live = { form, binding: bindForm(element, form, { onSubmit: showValues, onError: showMistake }) };
    status.replaceChildren(...describe(form));
    moduleBox.replaceChildren(codePane('Compiled module', module));
  } catch (error) {
    if (build !== builds) return;
    container.replaceChildren();
    showMistake(error);
  }
  result.hidden = !live;
  showValues();
}

async function showValues(): Promise<void> {
  const turn = ++turns;
  const outcome = await live?.form.validateAsync(live.binding.read().data).catch(showMistake);
  if (!outcome || turn !== turns) return;
  const { valid, values, issues } = outcome;
  const summary = valid ? 'valid' : `${issues.length} ${issues.length === 1 ? 'issue' : 'issues'}`;
  const mark = create('span', { className: `mark ${valid ? 'good' : 'bad'}` }, summary);
  valuesBox.replaceChildren(pane('Filtered values', mark, listing(...highlight(toJson(values, 2)))));
}

const samples = { 'Sign-up': signUp, Order: order, Exported: exported, Warnings: misspelt, Mistake: mistake };
/** The visitor's own texts that a button has replaced, latest last. */
const replaced: string[] = [];

function load(source: string): void {
  const isOwn = editor.value.trim() !== '' && !Object.values(samples).includes(editor.value);
  if (isOwn) replaced.push(editor.value);
  undo.hidden = replaced.length === 0;
  editor.value = source;
  editor.scrollTo(0, 0);
  rebuild();
}

for (const [title, source] of Object.entries(samples)) {
  const button = create('button', { type: 'button', className: 'small' }, title);
  button.addEventListener('click', () => load(source));
  undo.before(button);
}
undo.addEventListener('click', () => {
  load(replaced.pop() ?? '');
  editor.focus();
});
find('#playground-check').addEventListener('click', () => live?.binding.check());
afterEdits(editor, 250, rebuild);
afterEdits(container, 0, showValues);
find('#playground-source').append(codePane('playground/build-form.ts', pageSource));
load(signUp);
afterRestore(editor.parentElement as Element, rebuild);
