import type { Contract } from '../contract/contract.js';
import type { SchemaXml } from '../contract/read-schema-xml.js';
import { unknownError } from '../protocol/codes.js';
import { XException } from '../protocol/exception.js';
import { formatAction } from '../protocol/schema-tuples.js';
import { Catalogue } from './catalogue.js';
import { createContext } from './context.js';
import { CorsPolicy } from './cors.js';
import { type Handlers, hostContract } from './host-contract.js';
import { hostXml, type XmlHandlers } from './host-xml.js';
import { readLimits, type XCall, type XLimits, type XNodeOptions } from './options.js';
import { readArguments } from './read-arguments.js';
import { type CallHeaders, prefixOf, readCall } from './read-call.js';
import { Refusal, refuseWith } from './refusal.js';
import { Replies } from './replies.js';

/** An XHTTP node: a `Request` to `Response` handler that hosts services. */
export class XNode<User = undefined> {
  readonly #catalogue = new Catalogue<User>();
  readonly #options: XNodeOptions<User>;
  readonly #limits: XLimits;
  readonly #cors: CorsPolicy;

  constructor(options: XNodeOptions<User> = {}) {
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
      if (!this.#cors.admits(request)) throw new Refusal(403, "This origin is not in the node's cors.origins.");
      if (request.method === 'OPTIONS') return replies.preflight();
      const asked = readCall(request, prefix);
      call = asked.call;
      const user = await this.#options.authenticate?.(call);
      if (user === false) throw new Refusal(403, 'The node refused these credentials.');
      return user instanceof Response ? replies.adopt(user) : await this.#answer(asked, user as User, replies);
    } catch (error) {
      if (error instanceof Refusal) return replies.refusal(error);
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
    return replies.exception(new XException('The node failed to perform the action.', unknownError));
  }

  async #answer({ call, range, argumentList }: CallHeaders, user: User, replies: Replies): Promise<Response> {
    const { request, mode } = call;
    if (mode === 'version') return replies.value(5, this.#catalogue.versions(call.service));
    const service = this.#catalogue.find(call.service, range);
    if (mode === 'info') return replies.value(5, Object.entries(service.info));
    if (mode === 'schema' && !call.action) return replies.value(5, service.actions.map(formatAction));

    if (!call.action) refuseWith(452);
    const action = service.actions.find(({ name }) => name === call.action) ?? refuseWith(454);
    if (mode === 'schema') return replies.value(5, [formatAction(action)]);

    const received = await readArguments(request, argumentList, action, this.#limits);
    const { type, value } = await action.perform(received, createContext(request, user, action));
    try {
      return replies.value(type, value);
    } catch (cause) {
      const message = `The action ${action.name} of ${service.name} returned a wrong value. ${(cause as Error).message}`;
      throw new TypeError(message, { cause });
    }
  }

  async #report(error: unknown, call: XCall): Promise<void> {
    try {
      await (this.#options.onError ? this.#options.onError(error, call) : console.error(error));
    } catch (hookError) {
      console.error(error, hookError);
    }
  }
}

/** An `XException` from a call that the handler itself made to another node is no message for our caller. */
const isIntended = (error: unknown): error is XException =>
  error instanceof XException &&
  error.kind === 'action' &&
  error.status === undefined &&
  Number.isSafeInteger(error.code);
