import { XException } from 'xnode-sdk';
import nodeSource from '../node/example.ts?raw';
import { afterRestore } from '../shared/after-edits.ts';
import { notice } from '../shared/blocks.ts';
import { codePane } from '../shared/code-pane.ts';
import { create, find } from '../shared/elements.ts';
import { exceptionNotice } from '../shared/exception-notice.ts';
import { recordWire } from '../shared/record-wire.ts';
import { waitingPanes, wirePanes } from '../shared/wire-panes.ts';
import { foo } from './call-foo.ts';
import pageSource from './call-foo.ts?raw';

const form = find<HTMLFormElement>('#call');
const input = find<HTMLInputElement>('#value');
let latest: AbortController | undefined;

async function answer(text: string, options: Parameters<typeof foo>[1]): Promise<HTMLElement> {
  if (!text) return notice('idle', 'Waiting for a number');
  try {
    // A long run of digits would be rounded as a number.
    const value = /^-?\d+$/.test(text) ? BigInt(text) : Number(text);
    return create('span', { className: 'figure' }, String(await foo(value, options)));
  } catch (error) {
    if (error instanceof XException) return exceptionNotice(error);
    throw error;
  }
}

async function call(): Promise<void> {
  latest?.abort();
  latest = new AbortController();
  const { signal } = latest;
  const wire = recordWire();
  find('#result').replaceChildren(notice('idle', 'Calling the node'));
  find('#wire').replaceChildren(...waitingPanes());
  const result = await answer(input.value, { fetch: wire.fetch, signal });
  if (signal.aborted) return;
  find('#result').replaceChildren(result);
  find('#wire').replaceChildren(...wirePanes(wire.exchange));
}

input.addEventListener('input', call);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  call();
});
for (const button of form.querySelectorAll('button')) {
  button.addEventListener('click', () => {
    input.value = button.value;
    call();
  });
}

find('#source').append(codePane('call/call-foo.ts', pageSource), codePane('node/example.ts', nodeSource));
afterRestore(form, call);
input.focus({ preventScroll: true });
input.select();
call();
