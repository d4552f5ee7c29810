import type { Deadline } from './deadline.js';
import { TransportError } from './transport-error.js';

/** Reads a whole body, and stops as soon as it passes `maxBytes` or the deadline. */
export async function readBody(
  response: Response,
  maxBytes: number,
  deadline: Deadline,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = response.body?.getReader();
  // One growing buffer, since a list of chunks would cost far more than their bytes when a server sends tiny ones.
  let bytes = new Uint8Array();
  let length = 0;
  try {
    while (reader) {
      const { done, value } = await deadline.run(() => reader.read());
      if (done) break;
      length += value.length;
      if (length > maxBytes) throw new TransportError('too-large', `the reply is over the limit of ${maxBytes} bytes`);
      if (length > bytes.length) {
        const earlier = bytes;
        bytes = new Uint8Array(earlier.length + length);
        bytes.set(earlier);
      }
      bytes.set(value, length - value.length);
    }
  } catch (cause) {
    reader?.cancel().catch(() => {});
    throw cause instanceof TransportError ? cause : new TransportError('network', 'the reply was cut short', cause);
  }
  return bytes.slice(0, length);
}
