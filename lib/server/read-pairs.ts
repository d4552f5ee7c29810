import { invalidArgument } from '../protocol/codes.js';
import { XException } from '../protocol/exception.js';
import { percentDecode } from '../protocol/headers.js';
import type { XLimits } from './options.js';
import { Refusal } from './refusal.js';

export const tooManyArguments = ({ maxArguments }: XLimits): XException =>
  new XException(`The request has more than ${maxArguments} arguments.`, invalidArgument);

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

const ampersand = 0x26;

async function readBody(request: Request, limits: XLimits): Promise<string> {
  const tooLarge = (): Refusal => new Refusal(413, `The body is over the limit of ${limits.maxBodyBytes} bytes.`);
  if (Number(request.headers.get('content-length')) > limits.maxBodyBytes) throw tooLarge();
  if (!request.body) return '';

  const reader = request.body.getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, length, count] = ['', 0, 1];
  try {
    for (;;) {
      const { done, value } = await reader.read();
      if (done) return text + decoder.decode();
      length += value.length;
      if (length > limits.maxBodyBytes) throw tooLarge();
      for (let at = value.indexOf(ampersand); at >= 0; at = value.indexOf(ampersand, at + 1)) {
        if (++count > limits.maxArguments) throw tooManyArguments(limits);
      }
      text += decoder.decode(value, { stream: true });
    }
  } catch (error) {
    // Cancelling would make some servers drop the connection before the refusal is sent.
    reader.releaseLock();
    if (error instanceof Refusal || error instanceof XException) throw error;
    throw new Refusal(400, 'The body was cut short, or is not UTF-8.');
  }
}
