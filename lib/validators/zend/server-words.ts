// ZF1's rules stand only in exports. So they have no texts of their own, and trust the exporter with their options.
import { shorten, toBytes } from '../../php/bytes.js';
import { castToString } from '../../php/casts.js';
import { isArray } from '../../php/types.js';
import { type Fail, translate } from '../reporter.js';
import type { MessageOptions } from '../types.js';

/** The server's finished texts. Only the variables that depend on the value are still open. */
export interface Worded extends MessageOptions {
  /** The most bytes that the server puts into a message. */
  readonly messageLength?: number;
}

/** A value as ZF1 writes it into a message. */
const valueText = (value: unknown): string =>
  isArray(value) ? Object.values(value).map(valueText).join(', ') : castToString(value);

/** Makes a rule's `fail`. */
export function serverWords({ messages, valueObscured, messageLength, translator }: Worded): Fail<string> {
  return (code, value, found = {}) => {
    const template = messages?.[code] ?? code;
    const message = (translate(translator, template) ?? template).replace(/%(\w+)%/g, (placeholder, name: string) => {
      if (name !== 'value') return Object.hasOwn(found, name) ? castToString(found[name]) : placeholder;
      return valueObscured ? '*'.repeat(toBytes(valueText(value)).length) : valueText(value);
    });
    return [{ code, message: messageLength ? shorten(message, messageLength) : message }];
  };
}
