import { joinBytes } from '../php/join-bytes.js';
import type { Deadline } from './deadline.js';
import { TransportError } from './transport-error.js';

/** Reads a whole body, and stops as soon as it passes `maxBytes` or the deadline. */
export async function readBody(
  response: Response,
  maxBytes: number,
  deadline: Deadline,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  try {
    while (reader) {
      const { done, value } = await deadline.run(() => reader.read());
      if (done) break;
      length += value.length;
      if (length > maxBytes) throw new TransportError('too-large', `the reply is over the limit of ${maxBytes} bytes`);
      chunks.push(value);
    }
  } catch (cause) {
    reader?.cancel().catch(() => {});
    throw cause instanceof TransportError ? cause : new TransportError('network', 'the reply was cut short', cause);
  }
  return joinBytes(chunks);
}
