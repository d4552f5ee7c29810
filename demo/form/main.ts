import { XException } from 'xnode-sdk';
import { createClient } from 'xnode-sdk/contract';
import { type Binding, bindForm, type Submission } from 'xnode-sdk/dom';
import specSource from '../node/booking.json?raw';
import { defineMarket } from '../node/market-contract.ts';
import contractSource from '../node/market-contract.ts?raw';
import { afterEdits, afterRestore, onEdit } from '../shared/after-edits.ts';
import { notice } from '../shared/blocks.ts';
import { codePane } from '../shared/code-pane.ts';
import { demoFetch } from '../shared/demo-fetch.ts';
import { create, find } from '../shared/elements.ts';
import { exceptionNotice } from '../shared/exception-notice.ts';
import { mountForm } from '../shared/mount-form.ts';
import { recordWire } from '../shared/record-wire.ts';
import { waitingPanes, wirePanes } from '../shared/wire-panes.ts';
import { AnswerBoard, withAnswers } from './answer-board.ts';
import { type Example, examples, validBooking } from './examples.ts';
import recorded from './laminas-answers.json';

const { form, contract } = defineMarket();
// The binding validates the form before it is sent, so the client needn't do so again.
const market = createClient(contract, { host: '/xnode', fetch: demoFetch, checkArguments: false });
const element = mountForm(find('#booking'), form, { decorators: withAnswers });
const board = new AnswerBoard(element, find('#agreement'));
const checks = find<HTMLInputElement>('#checks');
const outcome = find('#outcome');
const clearOutcome = (): void => outcome.replaceChildren();
let binding = bind();
let asking: AbortController | undefined;

function bind(): Binding {
  const validate = checks.checked;
  return bindForm(element, form, {
    validate,
    onVerdict: (result) => board.setPageResult(result, validate),
    onRefused: clearOutcome,
    onSubmit: (_, submission) => book(submission),
  });
}

function bindAgain(): void {
  binding.destroy();
  binding = bind();
  binding.check();
  clearOutcome();
}

/** Sends the data as it was typed, since the server runs the filters itself. */
async function book({ data }: Submission): Promise<void> {
  const wire = recordWire();
  outcome.replaceChildren(notice('idle', 'Booking'));
  find('#wire').replaceChildren(...waitingPanes());
  try {
    const { name, pitch } = await market.book(data, { fetch: wire.fetch });
    outcome.replaceChildren(notice('good', 'Booked', `${name} has pitch ${pitch}.`));
    askServer();
  } catch (error) {
    if (error instanceof XException) outcome.replaceChildren(exceptionNotice(error));
    else clearOutcome();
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
  const { issues = [], status } = error instanceof XException ? error : {};
  if (issues.length > 0) board.setServerResult(issues);
  else if (status === undefined) board.setServerResult({ word: 'No answer', summary: 'The server did not answer' });
  else {
    const reason = status === 413 ? 'it is too large' : `status ${status}`;
    board.setServerResult({ word: 'Not read', summary: `The server refused the whole booking: ${reason}` });
  }
}

function fill(example?: Example): void {
  binding.setValues(validBooking);
  if (example) binding.setValues(example.values);
  binding.check();
  clearOutcome();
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
checks.addEventListener('change', bindAgain);
afterRestore(find('.switch'), bindAgain);
onEdit(element, clearOutcome);
afterEdits(element, 250, askServer);

find('#wire').append(...wirePanes(undefined));
find('#source').append(codePane('node/market-contract.ts', contractSource), codePane('node/booking.json', specSource));
fill();
