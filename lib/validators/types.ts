import type { StandardSchemaV1 } from '@standard-schema/spec';

/** One thing that is wrong with a value. */
export interface Issue {
  /** Laminas's message key, such as `stringLengthTooShort`. */
  readonly code: string;
  /** Plain text for the person filling in the form. It is not escaped for HTML. */
  readonly message: string;
}

/** Everything that is wrong with a value: empty when it is valid. */
export type Issues = readonly Issue[];

/** The answer of a rule that may have to wait for something. */
export type Verdict = Issues | Promise<Issues>;

/** The other fields of the form, by name. */
export type Context = Readonly<Record<string, unknown>>;

/** A rule is a plain function from a value to its issues. */
export type Rule<Result extends Verdict = Verdict> = (value: unknown, context?: Context) => Result;

/** A rule that is also a Standard Schema. Unless `Result` says otherwise, it answers at once. */
export type Validator<Result extends Verdict = Issues> = ((value: unknown, context?: object) => Result) &
  StandardSchemaV1;

/** A validator that always answers with a promise, such as one that reads a file. */
export type AsyncValidator = Validator<Promise<Issues>>;

/**
 * Message templates in another language, as a table or a function. The key is an issue's code, or the custom text when
 * a rule was given one. An answer that is missing, empty or the key itself keeps the untranslated message. The key
 * `@@locale` gives the language, such as `fr`, in which numbers, dates and plurals are then written.
 */
export type Translator = Readonly<Record<string, string>> | ((key: string) => string | undefined);

/** The options that every validator takes. */
export interface MessageOptions<Code extends string = string> {
  /** Replaces the text of all of the rule's issues. `%value%`, `%min%` and the like are filled in. */
  message?: string;
  /** Replaces the text by code, and wins over `message`. */
  messages?: { readonly [Key in Code]?: string };
  /** Writes `%value%` as asterisks. */
  valueObscured?: boolean;
  /** Puts the messages into another language. */
  translator?: Translator;
}

/** What the owner of a rule, such as a form, decides for it. */
export interface Host {
  translator?: Translator;
  /** Told of an option that only a server can honour, which is then left out. Without this, such an option throws. */
  onServerOnly?(option: string): void;
}

/** What a table's factory may ask of the look-up that called it. */
export interface Scope extends Host {
  /** The rule for a nested `{ name, options }`. Anything else is handed back for the factory to check. */
  nested(spec: unknown): Rule;
}

/** Factories by Laminas name, in any spelling. Each checks its own options. */
export type ValidatorTable = Readonly<Record<string, (options: never, scope: Scope) => Rule>>;
