import { call } from '../client/call.js';
import { callOptionNames, mergeOptions, type XCallOptions } from '../client/options.js';
import type { Reply } from '../client/read-reply.js';
import { completeRequest, type RequestParts } from '../client/request.js';
import { warnOfUnknownOptions } from '../options/spelling.js';
import { isRange } from '../protocol/versions.js';
import { checkResult } from './check-result.js';
import type { ActionDefinition, ArgumentsInput, Contract, ReturnOutput } from './contract.js';
import { SharedCalls } from './share-calls.js';
import { writeArguments } from './write-arguments.js';

/** How one call is made. These win over the client's options. */
export interface CallOptions extends XCallOptions {
  /** `POST` by default. */
  method?: 'GET' | 'POST';
  /** `false` sends the arguments unchecked, so that only the node checks them. */
  checkArguments?: boolean;
}

/** Where a client's calls go, and how they are made. */
export interface ClientOptions extends CallOptions {
  /** The node's URL. In a browser or a worker it may be relative. */
  host: string | URL;
  /** The versions that will do, such as `1.*`. By default, exactly the contract's. */
  range?: string;
  /**
   * Names the actions whose identical calls share one request while it is in flight. None does by default.
   *
   * Name only actions that read, and only in a client that serves one user. Every caller gets the first caller's
   * reply, whatever token a `fetch` wrapper or a ky hook would have added for them.
   */
  share?: readonly string[];
}

/** What TanStack Query passes to a `mutationFn` after the values. A method ignores it. */
interface MutationContext {
  readonly client: object;
  readonly meta: unknown;
}

/** Calls one action. Its arguments can be left out when none is required. */
export type ClientMethod<Action extends ActionDefinition> =
  Record<string, never> extends ArgumentsInput<Action>
    ? (values?: ArgumentsInput<Action>, options?: CallOptions | MutationContext) => Promise<ReturnOutput<Action>>
    : (values: ArgumentsInput<Action>, options?: CallOptions | MutationContext) => Promise<ReturnOutput<Action>>;

/** One method for each action of a contract. */
export type Client<Service extends Contract> = {
  readonly [Name in keyof Service['actions']]: ClientMethod<Service['actions'][Name]>;
};

/**
 * A typed client for a contract. Each method checks what it sends and what comes back, and throws `XException`.
 *
 * @example
 * ```ts no-run
 * import { createClient, defineService } from 'xnode-sdk/contract';
 * import * as z from 'zod/mini';
 *
 * const actions = { double: { arguments: { value: z.int() }, returns: z.int() } };
 * const maths = defineService({ name: 'maths', version: '1.0', actions });
 *
 * const client = createClient(maths, { host: 'https://example.com/xnode', range: '1.*' });
 * const result: number = await client.double({ value: 21 });
 * ```
 */
export function createClient<Service extends Contract>(contract: Service, options: ClientOptions): Client<Service> {
  if (typeof options === 'string' || options instanceof URL) {
    throw new TypeError("createClient takes the node's URL as an option: createClient(contract, { host }).");
  }
  const { range = contract.version, share = [] } = { ...options };
  const clientOptionNames = [...callOptionNames, 'method', 'checkArguments', 'host', 'range', 'share'];
  warnOfUnknownOptions('createClient', options, clientOptionNames);
  if (!isRange(range)) throw new TypeError("The range option of createClient must be text, such as '1.*'.");
  if (!Array.isArray(share) || !share.every((name) => Object.hasOwn(contract.actions, name))) {
    throw new TypeError("The share option of createClient must be a list of names of the contract's actions.");
  }
  const sharedCalls = new SharedCalls<Reply>();

  async function send(request: RequestParts, settings: XCallOptions, own: CallOptions = {}): Promise<Reply> {
    if (!share.includes(request.action)) {
      // Any other action may change things, so a read that began before it ended can't answer for a later one.
      return call(request, settings).finally(() => sharedCalls.close());
    }
    // A call with headers or limits of its own is not the same call as another.
    if (Object.keys({ ...own }).some((key) => key !== 'signal')) return call(request, settings);
    const list = request.arguments.map(({ name, type, text }) => [name, type, text]).sort();
    const start = (signal: AbortSignal): Promise<Reply> => call(request, { ...settings, signal });
    const reply = await sharedCalls.join(JSON.stringify([request.action, list]), start, settings.signal);
    return { ...reply, value: structuredClone(reply.value) };
  }

  const methods = Object.entries(contract.actions).map(([name, action]) => [
    name,
    async (values: Record<string, unknown> = {}, own?: CallOptions): Promise<unknown> => {
      // TanStack Query's context is no set of options.
      if (!('client' in { ...own })) warnOfUnknownOptions(name, own, clientOptionNames);
      const settings = mergeOptions(options, own);
      const request = completeRequest({
        host: settings.host,
        method: settings.method,
        service: `${contract.name};${range}`,
        action: name,
        arguments: await writeArguments(action, values, settings.checkArguments !== false),
      });
      const retry = settings.retry ?? (action.idempotent ? 2 : 0);
      return checkResult(name, action, await send(request, { ...settings, retry }, own));
    },
  ]);
  return Object.fromEntries(methods);
}
