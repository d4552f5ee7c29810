import { invalidArgument, XException } from '../protocol/exception.js';
import { percentDecode } from '../protocol/headers.js';
import type { XLimits } from './options.js';
import { Refusal } from './read-call.js';

/** The server around the node has taken the body, which is the programmer's to mend. */
export class BodyAlreadyRead extends TypeError {
  constructor() {
    super(
      "A body parser has already read the request's body. Mount the node ahead of the parser, or exempt its route.",
    );
  }
}

export const tooManyArguments = ({ maxArguments }: XLimits): XException =>
  new XException(`The request has more than ${maxArguments} arguments.`, invalidArgument);

const ampersand = 0x26;

/** A POST's body as text. It stops reading at the first limit that is passed. */
export async function readBody(request: Request, limits: XLimits): Promise<string> {
  const tooLarge = (): Refusal => new Refusal(413, `The body is over the limit of ${limits.maxBodyBytes} bytes.`);
  const declaredLength = Number(request.headers.get('content-length'));
  if (declaredLength > limits.maxBodyBytes) throw tooLarge();
  if (request.bodyUsed || request.body?.locked) throw new BodyAlreadyRead();

  // Firefox has no `Request.body`.
  const reader = (request.body ?? (await request.blob()).stream()).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let length = 0;
  let pairCount = 1;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const { value } = chunk;
      length += value.length;
      if (length > limits.maxBodyBytes) throw tooLarge();
      for (let at = value.indexOf(ampersand); at >= 0; at = value.indexOf(ampersand, at + 1)) {
        if (++pairCount > limits.maxArguments) throw tooManyArguments(limits);
      }
      text += decoder.decode(value, { stream: true });
    }
    text += decoder.decode();
  } catch (error) {
    // Cancelling would make some servers drop the connection before the refusal is sent.
    reader.releaseLock();
    if (error instanceof Refusal || error instanceof XException) throw error;
    // Adapters of Node's servers don't set `bodyUsed`. They give a stream that fails at once with a TypeError.
    if (length === 0 && error instanceof TypeError && !request.signal.aborted) throw new BodyAlreadyRead();
    throw new Refusal(400, 'The body was cut short, or is not UTF-8.');
  }
  // Others give an empty one.
  if (length === 0 && declaredLength > 0) throw new BodyAlreadyRead();
  return text;
}

/** Undoes form encoding. Undefined when the text isn't percent-encoded UTF-8. */
export const formDecode = (text: string): string | undefined => percentDecode(text.replaceAll('+', ' '));

/**
 * The pairs of a GET's query or a POST's body, with their values still encoded. A POST's query belongs to the node's
 * URL. Of two pairs with one name, the last wins, as in PHP.
 */
export async function readPairs(request: Request, limits: XLimits): Promise<Map<string, string>> {
  const text = request.method === 'GET' ? new URL(request.url).search.slice(1) : await readBody(request, limits);
  const pairs = new Map<string, string>();
  for (const pair of text.split('&')) {
    const end = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const name = formDecode(pair.slice(0, end));
    if (name) pairs.set(name, pair.slice(end + 1));
  }
  return pairs;
}
