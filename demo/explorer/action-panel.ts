import { type ActionDescription, typeNames, XRequest, type XRequestInit, XResponse } from 'xnode-sdk';
import { argumentsFromForm, formSpecFromAction, sourceLiteral } from 'xnode-sdk/contract';
import { bindForm } from 'xnode-sdk/dom';
import { createForm } from 'xnode-sdk/forms';
import { facts, listing, notice, pane } from '../shared/blocks.ts';
import { codePane, highlight } from '../shared/code-pane.ts';
import { runsInPage } from '../shared/demo-fetch.ts';
import { create } from '../shared/elements.ts';
import { exceptionNotice } from '../shared/exception-notice.ts';
import { mountForm } from '../shared/mount-form.ts';
import { type Exchange, recordWire } from '../shared/record-wire.ts';
import { wirePanes } from '../shared/wire-panes.ts';
import { radioGroup } from './radio-group.ts';
import { toCurl } from './to-curl.ts';
import { toTypeScript } from './to-typescript.ts';

/** Takes an action's form out of the page, and gives what was typed into it. */
export type RemoveAction = () => object;

/** Fills `container` with a form that calls an action, starting from `typed`. */
export function showAction(
  container: Element,
  target: XRequestInit,
  action: ActionDescription,
  typed?: object,
): RemoveAction {
  const fields = create('div', { className: 'rendered arguments' });
  const outcome = create('div', { role: 'status' });
  const details = create('div', { className: 'stack' });
  const summary = facts([
    ['Returns', typeNames[action.returnType]],
    ...action.exceptions.map(({ code, message }) => [`Exception ${code}`, message] as const),
  ]);
  container.replaceChildren(
    create('section', { className: 'card stack' }, create('h2', {}, action.name), summary, fields, outcome),
    details,
  );

  const form = createForm(formSpecFromAction(action));
  const element = mountForm(fields, form, { idPrefix: 'argument', values: typed });
  const request = new XRequest({ ...target, action: action.name });
  // The hyphen keeps this name apart from those of the generated fields.
  const methods = radioGroup('http-method', ['POST', 'GET'], 'POST', (method) =>
    request.setMethod(method === 'GET' ? 'GET' : 'POST'),
  );
  element.append(
    create(
      'div',
      { className: 'cluster send' },
      create('button', { type: 'submit' }, 'Call'),
      create('fieldset', { className: 'segments', ariaLabel: 'Method' }, create('div', {}, ...methods)),
    ),
  );

  function clearResult(): void {
    outcome.replaceChildren();
    details.replaceChildren();
  }

  const binding = bindForm(element, form, {
    onRefused: clearResult,
    async onSubmit(values) {
      clearResult();
      // Text that isn't of its type throws here, and the binding shows the issue beside the field.
      const sent = new XRequest({ ...request.toInit(), arguments: argumentsFromForm(action, values) });
      const wire = recordWire();
      outcome.append(notice('idle', 'Calling the node'));
      const response = await XResponse.from(sent, { fetch: wire.fetch });
      outcome.replaceChildren(describeOutcome(response));
      details.append(create('div', { className: 'pair' }, ...wirePanes(wire.exchange)), ...copies(sent, wire.exchange));
    },
  });
  return () => {
    const { data } = binding.read();
    binding.destroy();
    container.replaceChildren();
    return data;
  };
}

function describeOutcome(response: XResponse): HTMLElement {
  const error = response.getError();
  if (error) return exceptionNotice(error);
  const type = response.getReturnType();
  const value = listing(...highlight(sourceLiteral(response.getReturn())));
  return pane(
    'Value',
    create('span', { className: 'mark good' }, type === undefined ? 'JSON' : typeNames[type]),
    value,
  );
}

function copies(request: XRequest, exchange: Exchange | undefined): HTMLElement[] {
  if (!exchange) return [];
  const panes = [
    codePane('TypeScript', toTypeScript(request)),
    codePane('curl', toCurl(exchange.request), { plain: true }),
  ];
  const note = 'This copy of the demo runs its node in the page, where no other program can call it.';
  return runsInPage(exchange.request.url) ? [...panes, create('p', { className: 'note' }, note)] : panes;
}
