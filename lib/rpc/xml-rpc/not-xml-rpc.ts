import { HttpError } from '../../http/errors/http-error.js';

/** The error for a reply that breaks the protocol. */
export function notXmlRpc(problem: string): HttpError {
  return new HttpError('reply', `The XML-RPC reply can't be read: ${problem}.`);
}
