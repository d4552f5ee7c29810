import type { Recipe } from '../../rules/definition.js';
import type { Field } from './field.js';
import type { Form, ServerOnlyRule, SpecWarning } from './form.js';

/** Paths to chosen fields, from the field at hand. `''` stands for every row. */
export type Selection = readonly (readonly string[])[];

/**
 * A form once its spec has been read and checked. It holds only JSON-like data, RegExps and functions that a module
 * exports by name, so it can be written out as code.
 */
export interface Plan {
  readonly root: FieldPlan;
  /** The spec's `validation_group`. */
  readonly group?: Selection | undefined;
  /** Makes the form's `Naming`, when its controls aren't simply named by their paths. */
  readonly naming?: Recipe | undefined;
  /** Whether a file control that was left empty counts as sent, as it does among PHP's uploads. */
  readonly keepsEmptyFiles?: boolean | undefined;
  /** Adds advice to the results of the finished form. */
  readonly advice?:
    | { readonly make: (stricter: Plan, form: Form<unknown, unknown>, options: object) => void; readonly options: Plan }
    | undefined;
  readonly serverOnly: readonly ServerOnlyRule[];
  readonly warnings: readonly SpecWarning[];
}

/** A field as users see it, untranslated and without the fields inside. */
export type OwnField = Omit<Field, 'fields' | 'row'>;

/** Reads a value that a framework holds, such as a `Date`, as the field's control would send it. */
export type FromFramework = (value: unknown, field: Field) => unknown;

/** One field of a plan. */
export interface FieldPlan {
  readonly field: OwnField;
  readonly children?: readonly FieldPlan[] | undefined;
  readonly row?: FieldPlan | undefined;
  /** Makes the field's `Check`. Absent when the server has no input for it, and so neither checks nor returns it. */
  readonly check?: Recipe | undefined;
  /** Whether a fieldset passes unchecked when nothing came for it. */
  readonly optional?: boolean | undefined;
  readonly fromFramework?: FromFramework | undefined;
}

/** A filter or validator in a field's chain. */
export interface RulePlan extends Recipe {
  /** Whether it is known to answer with a promise. */
  readonly isSlow?: boolean | undefined;
  readonly breakChainOnFailure?: boolean | undefined;
  /** Whether it gets all of a field's files at once, and not each in turn. */
  readonly takesAllFiles?: boolean | undefined;
}

/** Calls a recipe's `make`. A plan is plain data, so only the caller knows what that takes and gives. */
export const makeFrom = <Made>({ make, options = {} }: Recipe, setup?: unknown): Made =>
  (make as (options: object, setup: unknown) => Made)(options, setup);
