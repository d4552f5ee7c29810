import { XException } from 'xnode-sdk';
import { createClient } from 'xnode-sdk/contract';
import { type Binding, bindForm, type Submission } from 'xnode-sdk/dom';
import specSource from '../node/booking.json?raw';
import { defineMarket } from '../node/market-contract.ts';
import contractSource from '../node/market-contract.ts?raw';
import { afterEdits } from '../shared/after-edits.ts';
import { notice } from '../shared/blocks.ts';
import { codePane } from '../shared/code-pane.ts';
import { demoFetch } from '../shared/demo-fetch.ts';
import { create, find } from '../shared/elements.ts';
import { exceptionNotice } from '../shared/exception-notice.ts';
import { mountForm } from '../shared/mount-form.ts';
import { recordWire } from '../shared/record-wire.ts';
import { wirePanes } from '../shared/wire-panes.ts';
import { AnswerBoard, withAnswers } from './answer-board.ts';
import { type Example, examples, validBooking } from './examples.ts';
import recorded from './laminas-answers.json';

const { form, contract } = defineMarket();
// The binding validates the form before it is sent, so the client needn't do so again.
const market = createClient(contract, { host: '/xnode', fetch: demoFetch, checkArguments: false });
const element = mountForm(find('#booking'), form, { decorators: withAnswers });
const board = new AnswerBoard(element, find('#agreement'));
const checks = find<HTMLInputElement>('#checks');
let binding = bind();
let asking: AbortController | undefined;

function bind(): Binding {
  const validate = checks.checked;
  return bindForm(element, form, {
    validate,
    onVerdict: (result) => board.setPageResult(result, validate),
    onSubmit: (_, submission) => book(submission),
  });
}

/** Sends the data as it was typed, since the server runs the filters itself. */
async function book({ data }: Submission): Promise<void> {
  const wire = recordWire();
  try {
    const { name, pitch } = await market.book(data, { fetch: wire.fetch });
    find('#outcome').replaceChildren(notice('good', 'Booked', `${name} has pitch ${pitch}.`));
  } catch (error) {
    if (error instanceof XException) find('#outcome').replaceChildren(exceptionNotice(error));
    showRefusal(error);
    // The binding puts an error's issues beside their fields.
    throw error;
  } finally {
    find('#wire').replaceChildren(...wirePanes(wire.exchange));
  }
}

/** Gets the server's answer without booking anything. */
async function askServer(): Promise<void> {
  asking?.abort();
  asking = new AbortController();
  const { signal } = asking;
  try {
    await market.check(binding.read().data, { signal });
    board.setServerResult([]);
  } catch (error) {
    if (!signal.aborted) showRefusal(error);
  }
}

function showRefusal(error: unknown): void {
  board.setServerResult(error instanceof XException && error.issues.length > 0 ? error.issues : 'No answer');
}

function fill(example?: Example): void {
  binding.setValues(validBooking);
  if (example) binding.setValues(example.values);
  binding.check();
  find('#outcome').replaceChildren();
  if (example) find(`[name="${example.field}"]`, element).focus();
}

/** By example, the codes that real Laminas gave for each control. */
const laminasAnswers: Record<string, Record<string, string[]>> = recorded;

for (const example of examples) {
  const button = create('button', { type: 'button' }, create('b', {}, example.title), example.reason);
  button.addEventListener('click', () => fill(example));
  const codes = Object.values(laminasAnswers[example.title] ?? {}).flat();
  const answer = `Laminas, recorded: ${codes.length > 0 ? `refuses (${codes.join(', ')})` : 'accepts'}`;
  find('#examples').append(create('li', {}, button, create('p', { className: 'recorded' }, answer)));
}
find('#valid').addEventListener('click', () => fill());
checks.addEventListener('change', () => {
  binding.destroy();
  binding = bind();
  binding.check();
});
element.addEventListener('input', () => find('#outcome').replaceChildren());
afterEdits(element, 250, askServer);

find('#wire').append(...wirePanes(undefined));
find('#source').append(codePane('node/market-contract.ts', contractSource), codePane('node/booking.json', specSource));
fill();
