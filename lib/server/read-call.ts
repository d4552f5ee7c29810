import { statusTexts } from '../protocol/exception.js';
import { fromHeaderText, parseService, protocolVersion } from '../protocol/headers.js';
import type { XMode } from '../protocol/types.js';
import type { XCall } from './options.js';

/** A request that reaches no action, with the status that says why. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Refuses with one of XHTTP's own statuses. */
export function refuseWith(status: 450 | 451 | 452 | 453 | 454 | 551): never {
  throw new Refusal(status, statusTexts[status] as string);
}

/** What a request's headers say. */
export interface CallHeaders {
  readonly call: XCall;
  readonly range: string;
  /** The `Arguments` header, if there is one. */
  readonly argumentList: string | null;
}

const modes: readonly XMode[] = ['perform', 'version', 'info', 'schema'];

/** What stands before each header's name in a request's dialect. Gateways add an `X-Version` or `X-Service` of their own. */
export const prefixOf = ({ headers }: Request): '' | 'X-' =>
  !headers.has('version') && !headers.has('service') && (headers.has('x-version') || headers.has('x-service'))
    ? 'X-'
    : '';

export function readCall(request: Request, prefix: string): CallHeaders {
  const header = (name: string): string => fromHeaderText(request.headers.get(prefix + name) ?? '');
  if (request.method !== 'GET' && request.method !== 'POST') {
    throw new Refusal(405, 'An XHTTP node takes GET and POST.');
  }
  if ((header('version') || protocolVersion) !== protocolVersion) refuseWith(551);

  const askedMode = header('mode').toLowerCase() || 'perform';
  const mode = modes.find((name) => name === askedMode) ?? refuseWith(450);
  const { name, range } = parseService(header('service'));
  if (!name) refuseWith(451);
  return {
    call: { request, mode, service: name, action: header('action') || undefined },
    range,
    argumentList: request.headers.get(`${prefix}arguments`),
  };
}
