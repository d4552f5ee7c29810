import { percentDecode } from '../protocol/headers.js';
import type { XLimits } from './options.js';
import { readBody } from './read-body.js';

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
