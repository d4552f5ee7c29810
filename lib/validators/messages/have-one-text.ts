import type { MessageOptions } from '../types.js';

/** Whether two codes have the same custom message. Laminas then keeps only the first that it raises. */
export function haveOneText({ message, messages }: MessageOptions, code: string, other: string): boolean {
  const text = messages?.[code] ?? message;
  return text != null && text === (messages?.[other] ?? message);
}
