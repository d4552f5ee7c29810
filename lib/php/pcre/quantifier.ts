import type { Scanner } from './scanner.js';

/** How often the part before it may match. */
export interface Quantifier {
  /** As written, which JavaScript reads alike: `*`, `+`, `?` or `{2,5}`. */
  text: string;
  min: number;
  /** Whether the number of rounds is open, as for all but `?` and `{3}`. */
  isOpen: boolean;
}

/** Reads a quantifier, without the `?` or `+` that may follow it. */
export function readQuantifier({ take }: Scanner): Quantifier | undefined {
  const match = take(/^(?:[*+?]|\{(\d+)(?:,\d*)?\})/);
  if (!match) return undefined;
  const [text, min = text === '+' ? 1 : 0] = match;
  return { text, min: Number(min), isOpen: /[*+,]/.test(text) };
}
