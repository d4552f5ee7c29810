import { isNumeric } from '../php/types.js';
import type { Issues, MessageOptions, Translator } from './types.js';

/** The answer for every valid value, shared so that passing allocates nothing. */
export const passed: Issues = /* @__PURE__ */ Object.freeze([]);

/** The message for a value of a type that no text control sends, such as an array. */
export const notText = 'Enter text.';

/**
 * What a message may name. A function is called only if its variable is used. It gets the message's language, or
 * `undefined` for a custom message, whose values are written plainly. Where Laminas would write something else for `tld`,
 * a rule also gives `tldOnServer`, for the messages that come from a server.
 */
type Variables = Readonly<Record<string, unknown>>;

/** Gives the one issue for `code`. `found` holds the variables that depend on the value, such as its length. */
export type Fail<Code extends string> = (code: Code, value?: unknown, found?: Variables) => Issues;

/** Another way to fill in a custom message. */
export type Fill = (
  template: string,
  value: unknown,
  variable: (name: string) => unknown,
  options: ReporterOptions,
) => string;

/** The message options, with those that only the reader of specs sets. */
export interface ReporterOptions<Code extends string = string> extends MessageOptions<Code> {
  /** An element's own English text for a code. It is translated by that text or, failing that, by the code. */
  wording?: { readonly [Key in Code]?: string };
  /** Set in an exported form. No rule reads it: see oversights.ts and server-messages.ts. */
  isExported?: boolean;
  /** Set in an exported form, whose messages are the server's. */
  fill?: Fill;
  /** The most bytes that the server puts into a message. */
  messageLength?: number;
  /** Told the rule's codes, as the keys of its messages, while a reader tries the rule out. */
  onCodes?(defaults: object): void;
}

/** The translator's text for a code, a custom message or a label. As with gettext, the key itself means it has none. */
export function translate(translator: Translator | undefined, key: string): string | undefined {
  const text = typeof translator === 'function' ? translator(key) : translator?.[key];
  return (typeof text === 'string' && text !== key && text) || undefined;
}

/** The language that a translator names as its own, if `Intl` takes it. */
export function languageOf(translator: Translator | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(translate(translator, '@@locale')?.replace('_', '-'))[0];
  } catch {
    return undefined;
  }
}

function write(value: unknown, language?: string): string {
  if (language && typeof value === 'number') return value.toLocaleString(language, { maximumFractionDigits: 20 });
  return typeof value === 'object' ? '' : String(value ?? '');
}

/**
 * Makes a rule's `fail` from its English messages, the user's options and the variables that messages may name.
 * A key such as `tooFewRows_one` holds the text for that plural category of the message's first variable.
 */
export function reporter<Code extends string>(
  defaults: Readonly<Record<Code, string>>,
  options: ReporterOptions<NoInfer<Code>>,
  variables?: Variables,
): Fail<Code> {
  const { message, messages, valueObscured, translator, wording, fill } = options;
  options.onCodes?.(defaults);
  // Intl is slow, so a message that doesn't depend on the value is written once.
  const finished = new Map<string, string>();

  return (code, value, found) => {
    const custom = messages?.[code] ?? message;
    const worded = custom ?? wording?.[code];
    const byCode = custom == null && translate(translator, code);
    const translated = (worded && translate(translator, worded)) || byCode;
    let template = translated || (worded ?? defaults[code]);
    const language = custom == null ? (translated ? languageOf(translator) : 'en') : undefined;
    const key = translated ? `${language} ${template}` : code;
    let text = finished.get(key);
    if (text !== undefined) return [{ code, message: text }];

    let isConstant = true;
    const variable = (name: string): unknown => {
      if (name in {}) return undefined;
      if (found && name in found) isConstant = false;
      const given = found?.[name] ?? variables?.[name];
      return typeof given === 'function' ? given(language) : given;
    };
    if (fill && custom != null) return [{ code, message: fill(template, value, variable, options) }];

    const count = language && (translated ? translated === byCode : !worded) && variable(template.split('%')[1] ?? '');
    if (typeof count === 'number') {
      const category = new Intl.PluralRules(language).select(count);
      template = translate(translated ? translator : defaults, `${code}_${category}`) ?? template;
    }
    // One pass, so that a value which itself contains %min% stays as it was typed.
    text = template.replace(/%(\w+)%/g, (placeholder, name: string) => {
      if (name !== 'value') return write(variable(name) ?? placeholder, language);
      isConstant = false;
      return valueObscured ? '*'.repeat(write(value).length) : write(value);
    });
    if (isConstant) finished.set(key, text);
    return [{ code, message: text }];
  };
}

/** A year, a code with a leading zero, or more digits than a number holds: none is written as a quantity. */
const notQuantity = /^(19|20)\d\d$|^0\d|\d{16}/;

/** A bound as a message variable. A number, or a date as a date control sends it, is written as the language does. */
export function boundVariable(bound: unknown): (language?: string) => unknown {
  return (language) => {
    const text = `${bound}`;
    if (!language || bound == null) return bound;
    if (isNumeric(bound)) return notQuantity.test(text) ? text : Number(bound);
    const [isIso, day, time, seconds] = /^\d{4}-\d\d(?:(-\d\d)(?:[T ](\d\d:\d\d(:\d\d)?))?)?$/.exec(text) ?? [];
    const date = new Date(time ? `${text.replace(' ', 'T')}Z` : text);
    if (!isIso || Number.isNaN(date.getTime())) return bound;
    const style: Intl.DateTimeFormatOptions = day
      ? { dateStyle: 'long', timeStyle: time ? (seconds ? 'medium' : 'short') : undefined }
      : { year: 'numeric', month: 'long' };
    return date.toLocaleString(language, { ...style, timeZone: 'UTC' });
  };
}

/** Whether two codes have the same custom message. Laminas then keeps only the first that it raises. */
export function haveOneText({ message, messages }: MessageOptions, code: string, other: string): boolean {
  const text = messages?.[code] ?? message;
  return text != null && text === (messages?.[other] ?? message);
}
