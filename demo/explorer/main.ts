import { type Contract, contractToSource, describeContract } from 'xnode-sdk/contract';
import { afterRestore } from '../shared/after-edits.ts';
import { facts, notice } from '../shared/blocks.ts';
import { codePane } from '../shared/code-pane.ts';
import { demoFetch } from '../shared/demo-fetch.ts';
import { find } from '../shared/elements.ts';
import { type RemoveAction, showAction } from './action-panel.ts';
import { askNode } from './ask-node.ts';
import pageSource from './ask-node.ts?raw';
import { explainFailure } from './explain-failure.ts';
import { radioGroup } from './radio-group.ts';

const status = find('#status');
const found = find('#found');
let latest: AbortController | undefined;
let shown: { service: string; action: string; remove: RemoveAction } | undefined;

/** Asks a node about one version of a service. Without `version`, it lists them all and takes the highest. */
async function explore(host: string, name: string, version?: string): Promise<void> {
  latest?.abort();
  latest = new AbortController();
  const { signal } = latest;
  const options = { fetch: demoFetch, signal, retry: 0 };
  try {
    if (version === undefined) {
      found.hidden = true;
      status.replaceChildren(notice('idle', 'Asking the node'));
    }
    const [contract, versions] = await askNode(host, name, version, options);
    if (signal.aborted) return;
    if (versions) {
      const choose = (chosen: string) => explore(host, name, chosen);
      find('#versions').replaceChildren(...radioGroup('version', versions, contract.version, choose));
    }
    showService(host, contract);
    status.replaceChildren();
    found.hidden = false;
  } catch (error) {
    if (signal.aborted) return;
    const explanation = await explainFailure(error, host);
    if (signal.aborted) return;
    found.hidden = true;
    status.replaceChildren(explanation);
  }
}

function showService(host: string, contract: Contract): void {
  const { name, version, info, actions } = describeContract(contract);
  const names = actions.map((action) => action.name);
  const choose = (chosen?: string): void => {
    const action = actions.find((each) => each.name === chosen);
    const typed = shown?.remove();
    // Another version of the same action starts with the arguments that were typed for this one.
    const kept = shown?.service === name && shown.action === chosen ? typed : undefined;
    const target = { host, service: `${name};${version}` };
    shown = action && { service: name, action: action.name, remove: showAction(find('#action'), target, action, kept) };
  };
  const first = names.find((each) => shown?.service === name && shown.action === each) ?? names[0];
  find('#service-title').textContent = name;
  find('#info').replaceChildren(facts(Object.entries(info).filter(([key]) => key !== 'service' && key !== 'version')));
  find('#actions').replaceChildren(...(first ? radioGroup('action', names, first, choose) : ['None']));
  find('#contract').replaceChildren(codePane('Contract', contractToSource(contract)));
  choose(first);
}

function start(): void {
  explore(find<HTMLInputElement>('#host').value.trim(), find<HTMLInputElement>('#service').value.trim());
}

find('#address').addEventListener('submit', (event) => {
  event.preventDefault();
  start();
});
afterRestore(find('#address'), start);
start();
find('#source').append(codePane('explorer/ask-node.ts', pageSource));
