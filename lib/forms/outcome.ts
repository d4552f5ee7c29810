import { reporter } from '../validators/reporter.js';
import type { Context, Issue, Issues, Translator } from '../validators/types.js';
import type { Field } from './field.js';
import type { Selection } from './selection.js';

/** An issue on its way up the tree. Its path leads from the field that was judged, and is absent for that field. */
export interface Finding extends Issue {
  readonly at?: readonly (string | number)[];
}

/** A field's filtered value, and what is wrong with it. */
export interface Outcome {
  readonly value: unknown;
  readonly issues: readonly Finding[];
}

/** How one call wants a field judged. */
export interface Run {
  /** Whether a promise from a rule is a mistake. */
  readonly sync?: boolean | undefined;
  readonly partial?: boolean | undefined;
  readonly only?: Selection | undefined;
  readonly except?: Selection | undefined;
}

/** Judges what came for a field, which is `undefined` when nothing did. `context` is the data around it. */
export type Judge = (raw: unknown, context: Context, run: Run) => Outcome | Promise<Outcome>;

/** A field with what it takes to judge it. */
export interface FieldNode extends Field {
  readonly fields: readonly FieldNode[];
  readonly row?: FieldNode | undefined;
  readonly byKey: ReadonlyMap<string, FieldNode>;
  /** Absent when the server has no input for this field, and so neither checks nor returns it. */
  readonly judge?: Judge | undefined;
  /** Whether a fieldset passes unjudged when nothing came for it. */
  readonly optional?: boolean | undefined;
  readonly breakOnFailure?: boolean | undefined;
  /** Where the field stands in the server's own order, which decides what `break_on_failure` cuts off. */
  readonly rank: number;
}

/** The issues that a form finds in the shape of its data, which no validator covers. */
export const shapeMessages = {
  notScalar: 'Enter a single value.',
  notArray: 'This was sent in the wrong form.',
  forbiddenKey: 'This was sent with a name that is not allowed.',
  tooManyRows: 'Use at most %max% entries.',
  tooFewRows: 'Use at least %min% entries.',
  unreadable: 'This could not be read. Try another.',
  tooMuchData: 'This is more than the form can take.',
};

/** Gives the issue for a fault in the shape of the data. */
export type FailShape = (code: keyof typeof shapeMessages, value?: unknown, bounds?: Context) => Issues;

/** Makes a form's `FailShape`. */
export const shapeReporter = (translator: Translator | undefined): FailShape => reporter(shapeMessages, { translator });

/** Passes a value to `next`: at once if it is there, and otherwise when it comes. */
export const when = <Value, Next>(
  value: Value | Promise<Value>,
  next: (value: Value) => Next | Promise<Next>,
): Next | Promise<Next> => (value instanceof Promise ? value.then(next) : next(value));

/** As `when`, for a list. */
export const whenAll = <Value, Next>(
  values: (Value | Promise<Value>)[],
  next: (values: Value[]) => Next | Promise<Next>,
): Next | Promise<Next> =>
  values.some((value) => value instanceof Promise) ? Promise.all(values).then(next) : next(values as Value[]);

/** What `data` itself holds under a key, so that `constructor` finds nothing inherited. */
export const ownValue = (data: unknown, key: string | number): unknown =>
  typeof data === 'object' && data && Object.hasOwn(data, key) ? (data as Context)[key] : undefined;
