import { call } from '../client/call.js';
import { mergeOptions } from '../client/merge-options.js';
import type { XCallOptions } from '../client/options.js';
import type { Outcome } from '../client/read-reply.js';
import { completeRequest } from '../client/request.js';
import { responseNotComplete } from '../protocol/codes.js';
import { XException } from '../protocol/exception.js';
import { issueAt, summarize } from '../protocol/issues.js';
import { type Checked, checkValue } from './check-value.js';
import type { ActionDefinition, ArgumentsInput, Contract, ReturnOutput } from './contract.js';
import { restoreTypes } from './restore-types.js';
import { shareCalls } from './share-calls.js';
import { writeArguments } from './write-arguments.js';

/** How one call is made. These win over the client's options. */
export interface CallOptions extends XCallOptions {
  /** `POST` by default. */
  method?: 'GET' | 'POST';
  /** `false` leaves the judging of arguments to the node. */
  checkArguments?: boolean;
}

/** Where a client's calls go, and how they are made. */
export interface ClientOptions extends CallOptions {
  /** The node's URL. In a browser or a worker it may be relative. */
  host: string | URL;
}

/** Calls one action. Its arguments can be left out when none is required. */
export type ClientMethod<Action extends ActionDefinition> =
  Record<string, never> extends ArgumentsInput<Action>
    ? (values?: ArgumentsInput<Action>, options?: CallOptions) => Promise<ReturnOutput<Action>>
    : (values: ArgumentsInput<Action>, options?: CallOptions) => Promise<ReturnOutput<Action>>;

/** One method for each action of a contract. */
export type Client<Service extends Contract> = {
  readonly [Name in keyof Service['actions']]: ClientMethod<Service['actions'][Name]>;
};

/** A typed client for a contract. Each method checks what it sends and what comes back, and throws `XException`. */
export function createClient<Service extends Contract>(contract: Service, options: ClientOptions): Client<Service> {
  const service = `${contract.name};${contract.version}`;
  const methods = Object.entries(contract.actions).map(([name, action]) => [
    name,
    createMethod(service, name, action, options),
  ]);
  return Object.fromEntries(methods);
}

function createMethod(service: string, name: string, action: ActionDefinition, shared: ClientOptions) {
  const share = shareCalls<Outcome>();

  return async (values: Record<string, unknown> = {}, own?: CallOptions): Promise<unknown> => {
    const options = mergeOptions(shared, own);
    const list = await writeArguments(action, values, options.checkArguments !== false);
    const request = completeRequest({
      host: options.host,
      method: options.method,
      service,
      action: name,
      arguments: list,
    });
    const send = (signal?: AbortSignal): Promise<Outcome> =>
      call(request, { ...options, signal, retry: options.retry ?? (action.idempotent ? 2 : 0) });

    // A call with headers or limits of its own is not the same call as another.
    const isShared = action.idempotent && Object.keys(own ?? {}).every((key) => key === 'signal');
    const key = (): string => JSON.stringify(list.map(({ name, type, text }) => [name, type, text]).sort());
    const { value, error, response } = await (isShared ? share(key(), send, options.signal) : send(options.signal));
    if (error) throw error;

    const checked = await checkResult(action, isShared ? structuredClone(value) : value);
    const { issues } = checked;
    if (issues.length === 0) return checked.value;
    const message = `${name} returned a value that its contract doesn't allow. ${summarize(issues)}`;
    throw new XException(message, responseNotComplete, { kind: 'reply', status: response?.status, issues });
  };
}

async function checkResult({ returns }: ActionDefinition, value: unknown): Promise<Checked> {
  if (!returns) return { value, issues: value === null ? [] : [issueAt([], 'invalid_type', 'Expected null.')] };
  const checked = await checkValue(returns, restoreTypes(returns, value));
  // A reply has only null to say that there is no value.
  return value === null && checked.issues.length > 0 ? checkValue(returns, undefined) : checked;
}
