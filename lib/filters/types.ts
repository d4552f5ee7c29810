import type { Scalar } from '../php/types.js';

/** Value in, value out. Any function of one value is a filter, and one that returns a promise is asynchronous. */
export type Filter = (value: unknown) => unknown;

/** A filter that turns a `From` into a `To`, and returns any other value as it came. */
export type Conversion<From, To> = <Value>(value: Value) => Converted<Value, From, To>;

/** A `Conversion` that always returns a promise, even for a value that it leaves alone. */
export type AsyncConversion<From, To> = <Value>(value: Value) => Promise<Converted<Value, From, To>>;

/** What a `Conversion` returns for a `Value`. */
export type Converted<Value, From, To> = Value extends From ? To : Value;

/** A filter that edits a scalar as text, and does the same to each scalar in a list or plain object. */
export type TextFilter = <Value>(value: Value) => EditedText<Value>;

/** What a `TextFilter` returns for a `Value`. */
export type EditedText<Value> = Value extends Scalar
  ? string
  : Value extends readonly unknown[] | Record<string, unknown>
    ? { -readonly [Key in keyof Value]: Converted<Value[Key], Scalar | null | undefined, string> }
    : Value;

/** Filter factories by their Laminas short names, such as `StringTrim` or `WordDashToCamelCase`. */
export type FilterTable = Readonly<Record<string, (options: never) => Filter>>;
