import { type Binding, bindForm } from 'xnode-sdk/dom';
import type { Form } from 'xnode-sdk/forms';
import { afterEdits } from '../shared/after-edits.ts';
import { listing, messageOf, notice, pane } from '../shared/blocks.ts';
import { highlight } from '../shared/code-pane.ts';
import { create, find } from '../shared/elements.ts';
import { mountForm } from '../shared/mount-form.ts';
import { toJson } from '../shared/to-json.ts';
import { formFromJson } from './form-from-json.ts';
import mistake from './specs/mistake.json?raw';
import order from './specs/order.json?raw';
import signUp from './specs/sign-up.json?raw';

// These are found before any pasted spec can bring in an id of the same name.
const editor = find<HTMLTextAreaElement>('#playground-spec');
const status = find('#playground-status');
const result = find('#playground-result');
const container = find('#playground-form');
const valuesBox = find('#playground-values');
let live: { form: Form; binding: Binding } | undefined;
let turns = 0;

function showMistake(error: unknown): void {
  status.replaceChildren(notice('bad', 'The spec has a mistake', messageOf(error)));
}

function rebuild(): void {
  live?.binding.destroy();
  live = undefined;
  try {
    const form = formFromJson(editor.value);
    const element = mountForm(container, form, { idPrefix: 'pasted' });
    live = { form, binding: bindForm(element, form, { onSubmit: showValues, onError: showMistake }) };
    const left = form.serverOnly.map(({ name, rule }) => `${rule} on ${name} is left to the server.`);
    status.replaceChildren(notice('good', 'The spec loads', ...left));
  } catch (error) {
    container.replaceChildren();
    showMistake(error);
  }
  result.hidden = !live;
  showValues();
}

async function showValues(): Promise<void> {
  const turn = ++turns;
  const verdict = await live?.form.validateAsync(live.binding.read().data).catch(showMistake);
  if (!verdict || turn !== turns) return;
  const { valid, values, issues } = verdict;
  const summary = valid ? 'valid' : `${issues.length} ${issues.length === 1 ? 'issue' : 'issues'}`;
  const mark = create('span', { className: `mark ${valid ? 'good' : 'bad'}` }, summary);
  valuesBox.replaceChildren(pane('Filtered values', mark, listing(...highlight(toJson(values, 2)))));
}

function load(source: string): void {
  editor.value = source;
  rebuild();
}

for (const [title, source] of Object.entries({ 'Sign-up': signUp, Order: order, Mistake: mistake })) {
  const button = create('button', { type: 'button', className: 'small' }, title);
  button.addEventListener('click', () => load(source));
  find('#playground-samples').append(button);
}
find('#playground-check').addEventListener('click', () => live?.binding.check());
afterEdits(editor, 250, rebuild);
afterEdits(container, 0, showValues);
load(signUp);
