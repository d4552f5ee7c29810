import { invalidOption } from '../php/options.js';
import type { Issues, MessageOptions, Translator } from './types.js';

/** The answer for every valid value, shared so that passing allocates nothing. */
export const passed: Issues = /* @__PURE__ */ Object.freeze([]);

/** The message for a value of a type that no text control sends, such as an array. */
export const notText = 'Enter text.';

type Variables = Readonly<Record<string, unknown>>;

/** Gives the one issue for `code`. `found` holds the variables that depend on the value, such as its length. */
export type Fail<Code extends string> = (code: Code, value?: unknown, found?: Variables) => Issues;

/** The translator's text for a code, a custom message or a label, if it has one. */
export function translate(translator: Translator | undefined, key: string): string | undefined {
  const text = typeof translator === 'function' ? translator(key) : translator?.[key];
  return (typeof text === 'string' && text) || undefined;
}

const show = (value: unknown): string => (typeof value === 'object' ? '' : String(value ?? ''));

/** Makes a rule's `fail` from its English messages, the user's options and the variables that messages may name. */
export function reporter<Code extends string>(
  defaults: Readonly<Record<Code, string>>,
  { message, messages, valueObscured, translator }: MessageOptions<NoInfer<Code>>,
  variables?: Variables,
): Fail<Code> {
  if (typeof (message ?? '') !== 'string') invalidOption('Validator', 'message', 'a string');
  if (
    typeof (messages ?? {}) !== 'object' ||
    Object.values(messages ?? {}).some((text) => typeof (text ?? '') !== 'string')
  ) {
    invalidOption('Validator', 'messages', 'strings by code');
  }
  return (code, value, found) => {
    const custom = messages?.[code] ?? message;
    const template = translate(translator, custom ?? code) ?? custom ?? defaults[code];
    // One pass, so that a value which itself contains %min% stays as it was typed.
    const filled = template.replace(/%(\w+)%/g, (placeholder, name: string) => {
      if (name === 'value') return valueObscured ? '*'.repeat(show(value).length) : show(value);
      return name in {} ? placeholder : show(found?.[name] ?? variables?.[name] ?? placeholder);
    });
    return [{ code, message: filled }];
  };
}
