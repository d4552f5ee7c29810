import type { Contract } from '../contract/contract.js';
import type { SchemaXml } from '../contract/read-schema-xml.js';
import { declaredShapes, shapesMediaType } from '../contract/shapes.js';
import { warnOfUnknownOptions } from '../options/spelling.js';
import { formatAction } from '../protocol/description.js';
import { encodeValue } from '../protocol/encode-value.js';
import { serverError, unknownError, XException } from '../protocol/exception.js';
import type { XType } from '../protocol/types.js';
import { Catalogue, type HostedAction } from './catalogue.js';
import { createContext } from './context.js';
import { CorsPolicy } from './cors.js';
import { type Handlers, hostContract } from './host-contract.js';
import { hostXml, type XmlHandlers } from './host-xml.js';
import { nodeOptionNames, readLimits, type XCall, type XLimits, type XNodeOptions } from './options.js';
import { readArguments } from './read-arguments.js';
import { BodyAlreadyRead } from './read-body.js';
import { type CallHeaders, prefixOf, Refusal, readCall, refuseWith } from './read-call.js';
import { Replies } from './replies.js';

const foreignOrigin =
  "This origin is not in the node's cors.origins. If it is the node's own, a proxy in between must pass the Host " +
  'header with its port. In nginx, add: proxy_set_header Host $http_host;';

/**
 * An XHTTP node: a `Request` to `Response` handler that hosts services.
 *
 * @example
 * ```ts
 * import { defineService } from 'xnode-sdk/contract';
 * import { XNode } from 'xnode-sdk/server';
 * import * as z from 'zod/mini';
 *
 * const actions = { double: { arguments: { value: z.int() }, returns: z.int() } };
 * const maths = defineService({ name: 'maths', version: '1.0', actions });
 * const node = new XNode().register(maths, { double: ({ value }) => value * 2 });
 *
 * const headers = { Service: 'maths', Action: 'double' };
 * const reply = await node.process(new Request('https://example.com/xnode?value=21', { headers }));
 * await reply.text(); // => '42'
 * ```
 */
export class XNode<User = undefined> {
  readonly #catalogue = new Catalogue<User>();
  readonly #options: XNodeOptions<User>;
  readonly #limits: XLimits;
  readonly #cors: CorsPolicy;

  constructor(options: XNodeOptions<User> = {}) {
    warnOfUnknownOptions('XNode', options, nodeOptionNames);
    this.#options = options;
    this.#limits = readLimits(options);
    this.#cors = new CorsPolicy(options.cors);
  }

  /** Hosts a contract, or every version in a schema file. A mistake, or an action with no handler, throws. */
  register<Source extends Contract | SchemaXml>(
    source: Source,
    handlers: NoInfer<Source extends Contract ? Handlers<Source, User> : XmlHandlers<User>>,
  ): this {
    const isContract = typeof source === 'object' && source !== null && 'actions' in source;
    this.#catalogue.add(isContract ? [hostContract(source, handlers)] : hostXml(source, handlers as XmlHandlers<User>));
    return this;
  }

  /** Answers one request, and never rejects. It is bound, so it can be handed to a server as it is. */
  readonly process = async (request: Request): Promise<Response> => {
    const prefix = prefixOf(request);
    const replies = new Replies(prefix, this.#cors.headersFor(request));
    let call: XCall = { request, mode: 'perform', service: '', action: undefined };
    try {
      if (!this.#cors.admits(request)) throw new Refusal(403, foreignOrigin);
      if (request.method === 'OPTIONS') return replies.preflight();
      const asked = readCall(request, prefix);
      call = asked.call;
      const user = await this.#options.authenticate?.(call);
      if (user === false) throw new Refusal(403, 'The node refused these credentials.');
      return user instanceof Response ? replies.adopt(user) : await this.#answer(asked, user as User, replies);
    } catch (error) {
      if (error instanceof Refusal) return replies.refusal(error);
      if (error instanceof BodyAlreadyRead) {
        this.#report(error, call);
        return replies.failure(new XException(error.message, serverError), error.message);
      }
      try {
        return isIntended(error) ? replies.exception(error) : this.#fail(error, call, replies);
      } catch (cause) {
        const message = "An exception's issues must each be { name, path, code, message }.";
        return this.#fail(new TypeError(message, { cause }), call, replies);
      }
    }
  };

  #fail(error: unknown, call: XCall, replies: Replies): Response {
    this.#report(error, call);
    return replies.failure(new XException('The node failed to perform the action.', unknownError));
  }

  async #answer(asked: CallHeaders, user: User, replies: Replies): Promise<Response> {
    const { call, range } = asked;
    if (call.mode === 'version') return replies.list(this.#catalogue.versions(call.service));
    const service = this.#catalogue.find(call.service, range);
    if (call.mode === 'info') return replies.list(Object.entries(service.info));
    const tupleOf = call.request.headers.get('accept')?.includes(shapesMediaType) ? withShapes : formatAction;
    if (call.mode === 'schema' && !call.action) return replies.list(service.actions.map(tupleOf));

    if (!call.action) refuseWith(452);
    const action = service.actions.find(({ name }) => name === call.action) ?? refuseWith(454);
    if (call.mode === 'schema') return replies.actionSchema(tupleOf(action));
    return this.#perform(asked, action, user, replies);
  }

  async #perform(asked: CallHeaders, action: HostedAction<User>, user: User, replies: Replies): Promise<Response> {
    const { call, argumentList } = asked;
    const context = createContext(call.request, user, action, replies.added);
    const received = readArguments(call.request, argumentList, action, this.#limits);

    async function perform(): Promise<{ type: XType; value: unknown; text: string }> {
      const { type, value } = await action.perform(await received, context);
      try {
        return { type, value, text: encodeValue(type, value) };
      } catch (cause) {
        const place = `The action ${action.name} of ${call.service}`;
        throw new TypeError(`${place} returned a wrong value. ${(cause as Error).message}`, { cause });
      }
    }

    const { aroundAction } = this.#options;
    // A transaction should not stay open while a slow upload comes in.
    if (aroundAction) await received.catch(() => {});
    const { type, text } = await (aroundAction
      ? runAround((inner) => aroundAction({ ...call, ...context }, inner), perform)
      : perform());
    return replies.value(type, text);
  }

  async #report(error: unknown, call: XCall): Promise<void> {
    try {
      await (this.#options.onError ? this.#options.onError(error, call) : console.error(error));
    } catch (hookError) {
      console.error(error, hookError);
    }
  }
}

/** Only a client that asks gets the fifth item, so the others see XHTTP's own tuple. */
function withShapes<User>(action: HostedAction<User>): unknown[] {
  return [...formatAction(action), action.shapes?.() ?? declaredShapes(action, false)];
}

/** An `XException` from a call that the handler itself made to another node is no message for our caller. */
const isIntended = (error: unknown): error is XException =>
  error instanceof XException &&
  error.kind === 'action' &&
  error.status === undefined &&
  Number.isSafeInteger(error.code);

/** Runs `perform` inside the application's wrapper. A failure that the wrapper swallows is still the call's outcome. */
async function runAround<Performed extends { value: unknown }>(
  around: (perform: () => Promise<unknown>) => unknown,
  perform: () => Promise<Performed>,
): Promise<Performed> {
  let last: Promise<Performed> | undefined;
  await around(() => {
    last = perform();
    const result = last.then(({ value }) => value);
    // A wrapper that doesn't await it must not bring the process down.
    result.catch(() => {});
    return result;
  });
  if (!last) throw new TypeError('aroundAction ended without calling perform. To refuse a call, throw an XException.');
  return last;
}
