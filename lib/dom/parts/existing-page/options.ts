/** Options of `existingPage`. */
export interface ExistingPageOptions {
  /** The words that mark a button which skips the rules. `['cancel', 'back', 'previous']` by default. */
  skipButtons?: readonly string[];
  /** `false` validates a submit before the page's own handlers run, and leaves jQuery's `submit()` alone. */
  handlersFirst?: boolean;
  /** `false` has a required field with no control stop the submit. */
  leaveUnrendered?: boolean;
  /** `false` leaves alone the errors that `formElementErrors` wrote. */
  adoptErrors?: boolean;
  /** The names of the fields whose errors the server rendered. Without them, any bare list after a control counts. */
  invalid?: readonly string[];
  /** `true` enforces attributes such as `required` and `min` even where the server doesn't. */
  nativeRules?: boolean;
}

/** The names of those options. */
export const existingPageOptions: readonly (keyof ExistingPageOptions)[] = [
  'skipButtons',
  'handlersFirst',
  'leaveUnrendered',
  'adoptErrors',
  'invalid',
  'nativeRules',
];
