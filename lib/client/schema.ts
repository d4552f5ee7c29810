import { warnOfUnknownOptions } from '../options/spelling.js';
import { restoreType } from '../protocol/decode-value.js';
import { type ActionDescription, parseActions, parseInfo, parseVersions } from '../protocol/description.js';
import { refuse, responseNotComplete, XException } from '../protocol/exception.js';
import type { XMode, XValue } from '../protocol/types.js';
import { XArgument } from './arguments.js';
import { call } from './call.js';
import { callOptionNames, mergeOptions, type XCallOptions } from './options.js';
import { completeRequest } from './request.js';
import { typedArguments } from './typed-arguments.js';

/** Calls one action, with argument objects or with values that the node's schema types. */
export interface XAction {
  <Value = XValue>(...list: XArgument[]): Promise<Value>;
  /** `values` is an object of values, or a list of arguments. */
  <Value = XValue>(values: object, options?: XCallOptions): Promise<Value>;
}

/** A loaded service, with a method for each action. */
export type XSchema<Name extends string = string> = { readonly [Action in Name]: XAction };

/** What a loaded service offers. */
export interface XSchemaDescription {
  readonly actions: readonly ActionDescription[];
}

// Kept apart from the object, where any property could clash with an action's name.
const loaded = /* @__PURE__ */ new WeakMap<object, XSchemaDescription & { methods: Map<string, XAction> }>();

const lookUp = (schema: object) => loaded.get(schema) ?? refuse('Expected the object that XSchema.load gave.');

/** With no range, the name may bring its own, as it does in `XRequest`. */
function withRange(name: string, range: string | undefined): string {
  if (range === undefined) return name;
  return typeof range === 'string'
    ? `${name};${range}`
    : refuse("The range must be text, such as '1.*'. Options follow it.");
}

/** Makes a request in one of the modes that describe a service, and reads the reply with `parse`. */
export async function ask<Answer>(
  host: string | URL,
  service: string,
  mode: XMode,
  options: XCallOptions,
  parse: (body: unknown) => Answer | undefined,
): Promise<Answer> {
  warnOfUnknownOptions('XSchema', options, callOptionNames);
  const reply = await call(completeRequest({ host, service, mode }), options);
  const answer = parse(reply.value);
  if (answer) return answer;
  const message = `The node's ${mode} reply for ${service} doesn't have the shape that XHTTP gives it.`;
  throw new XException(message, responseNotComplete, { ...reply, kind: 'reply' });
}

function createMethod(host: string | URL, service: string, action: ActionDescription, shared: XCallOptions): XAction {
  return async <Value>(...inputs: unknown[]) => {
    const [first = [], own] = inputs[0] instanceof XArgument ? [inputs] : inputs;
    warnOfUnknownOptions(action.name, own as XCallOptions | undefined, callOptionNames);
    const list = typedArguments(action, first);
    const request = completeRequest({ host, service, action: action.name, arguments: list });
    const { value, type } = await call(request, mergeOptions(shared, own as XCallOptions | undefined));
    return (type === undefined ? restoreType(action.returnType, value) : value) as Value;
  };
}

/** PHP's XNode loads a schema with `new XSchema(…)`, which here could not wait for the node. */
function refusingNew<Methods extends object>(methods: Methods): Methods {
  function XSchema(): never {
    throw new TypeError('Use XSchema.load, not new.');
  }
  return Object.assign(XSchema, methods);
}

/**
 * Asks a node what it offers.
 *
 * @example
 * ```ts no-run
 * import { XSchema } from 'xnode-sdk';
 *
 * const example = await XSchema.load<'foo'>('https://example.com/xnode', 'example', '1.*');
 * await example.foo({ value: 33 });
 * ```
 */
export const XSchema = /* @__PURE__ */ refusingNew({
  /** Fetches a service's schema, and gives an object whose methods check their arguments against it. */
  async load<Name extends string = string>(
    host: string | URL,
    name: string,
    range?: string,
    options: XCallOptions = {},
  ): Promise<XSchema<Name>> {
    const service = withRange(name, range);
    const actions = await ask(host, service, 'schema', options, parseActions);
    const methods = new Map(actions.map((action) => [action.name, createMethod(host, service, action, options)]));
    // `await` would call a method named then.
    const schema = Object.setPrototypeOf(Object.fromEntries([...methods].filter(([key]) => key !== 'then')), null);
    loaded.set(schema, { actions, methods });
    return schema;
  },

  /** The actions of a loaded service, with their arguments and exceptions. */
  describe(schema: object): XSchemaDescription {
    return { actions: lookUp(schema).actions };
  },

  /** An action's method by its name. It is the only way to reach an action named `then`. */
  action(schema: object, name: string): XAction {
    return lookUp(schema).methods.get(name) ?? refuse(`The service has no action named ${name}.`);
  },

  /** A service's versions, lowest first. */
  versions(host: string | URL, name: string, options: XCallOptions = {}): Promise<string[]> {
    return ask(host, name, 'version', options, parseVersions);
  },

  /** What the highest version in the range says about itself. */
  async info(
    host: string | URL,
    name: string,
    range?: string,
    options: XCallOptions = {},
  ): Promise<Record<string, string>> {
    return ask(host, withRange(name, range), 'info', options, parseInfo);
  },
});
