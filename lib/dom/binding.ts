import type { Issue } from '../forms/engine/form.js';

/** What `showIssues` needs of an issue. A form's issues and those of an `XException` both fit. */
export type ShownIssue = Pick<Issue, 'name' | 'message'> & Partial<Issue>;

/** What is wrong with one field at present. */
export interface Verdict {
  /** The control's name, without a trailing `[]`. */
  readonly name: string;
  /** Empty when the field is valid. */
  readonly issues: readonly ShownIssue[];
  /** Whether the page shows the issues. A field that nobody has left yet is validated without showing them. */
  readonly shown: boolean;
  /** Whether the issues are a server's: from `showIssues`, a failed `onSubmit` or the markup. */
  readonly external: boolean;
  /** Whether an asynchronous rule has yet to answer. */
  readonly pending: boolean;
  /** What the browser alone would say, from the control's attributes. Empty when it has no objection. */
  readonly browserMessage: string;
}

/** What a form sends. */
export interface Submission {
  /** The unfiltered data, nested as the server would read it. */
  readonly data: Record<string, unknown>;
  /** The same as a body for `fetch`. */
  readonly formData: FormData;
}

/** An optional feature, such as `errorSummary()` or `steps()`, for the `parts` option. */
export interface BindPart {
  /** Called by the binding. What it takes and returns is private, and may change. */
  readonly attach: (page: never) => object;
}

/** How a form is bound. */
export interface BindOptions<Values = Record<string, unknown>> {
  /**
   * Takes the place of the browser's own submit. Until its promise settles, further submits are ignored. If it fails
   * with an error that has `issues`, they are shown. `validated` is false after a `formnovalidate` button or with
   * `validate: false`, and `values` may then break the rules.
   */
  onSubmit?: (
    values: Values,
    submission: Submission & { readonly submitter: HTMLElement | null; readonly validated: boolean },
  ) => unknown;
  /** Called when validation stops a submit, after the errors are displayed. */
  onRefused?: (issues: readonly ShownIssue[]) => void;
  /**
   * Called each time a field is validated, even before its error is displayed. The first call for each field comes
   * before `bindForm` returns.
   */
  onVerdict?: (verdict: Verdict) => void;
  /** Called with what a rule or `onSubmit` threw. By default that goes to the console. */
  onError?: (error: unknown) => void;
  /** Shown at the top of the form when a submit fails and there is no issue to show for it. */
  failureMessage?: string;
  /** How long typing must pause before an asynchronous rule runs again, in milliseconds. 300 by default. */
  debounce?: number;
  /** `false` leaves all validation to the server. Everything else, `showIssues` included, works as before. */
  validate?: boolean;
  /** Optional features, each imported only where it is used: `[errorSummary(), classNames('bootstrap')]`. */
  parts?: readonly BindPart[];
}

/** What `bindForm` returns. */
export interface Binding {
  /**
   * Shows issues beside their controls in place of the last call's, and moves focus to the first. Each stays until its
   * field changes or the form is submitted. Those with no control go to the top of the form.
   */
  showIssues(issues?: readonly ShownIssue[]): void;
  /** Sets the fields that `values` names, nested and in the server's formats. Collections get as many rows as given. */
  setValues(values: object): void;
  /** What the form would send now. Nothing is validated. */
  read(): Submission;
  /** Validates every field as if it had been left, without submitting or moving focus. */
  check(): void;
  /** Adds a row to a collection. False when the spec allows no more. */
  addRow(collection: string): boolean;
  /** Removes the row at a position, counted from 0. False when there is none, or the spec allows no fewer. */
  removeRow(collection: string, index: number): boolean;
  /** Removes the listeners, messages and attributes that the binding added. */
  destroy(): void;
}
