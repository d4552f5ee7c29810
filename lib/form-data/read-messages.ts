import { defaultMaxDepth, formatFieldName } from '../php/field-name.js';
import { isArray } from '../php/types.js';

type Path = readonly (string | number)[];

/** What a server says is wrong with one of the fields that it was sent. */
export interface FieldMessage {
  /** The control's name, such as `lines[1][quantity]`. */
  readonly name: string;
  /** The same as keys. A row's index is a number. */
  readonly path: Path;
  /** Laminas's message key, such as `isEmpty`, or `invalid` for a message that has none. */
  readonly code: string;
  readonly message: string;
}

const toKey = (key: string): string | number => (/^(0|[1-9]\d{0,14})$/.test(key) ? +key : key);

/** The messages in a reply's JSON. Laminas API Tools and Laravel each put them under a key, beside a summary. */
export function messagesIn(body: unknown): unknown {
  const { validation_messages, errors, message } = Object(body);
  return validation_messages ?? (typeof message === 'string' && errors ? errors : body);
}

/** Lists messages that are nested by field and code. `onOther` hears of each place that holds something else. */
export function readMessages(messages: unknown, onOther?: (path: Path) => void, path: Path = []): FieldMessage[] {
  if (!isArray(messages) || path.length > defaultMaxDepth) {
    onOther?.(path);
    return [];
  }
  return Object.entries(messages).flatMap(([key, inner]) => {
    if (inner === null) return [];
    if (typeof inner === 'string') {
      // Laravel's messages, and an input's `error_message`, come in a list and have no code.
      return { name: formatFieldName(path), path, code: toKey(key) === key ? key : 'invalid', message: inner };
    }
    // Laravel writes a whole path as one key: `lines.0.what`.
    const keys = Array.isArray(inner) && !path.length ? key.split('.') : [key];
    return readMessages(inner, onOther, [...path, ...keys.map(toKey)]);
  });
}
