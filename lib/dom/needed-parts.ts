// The one table of which parts of the binder a form needs. It imports none of them, so forms.js can fetch each by name.
import type { Field } from '../forms/engine/field.js';
import type { Form } from '../forms/engine/form.js';
import { isSentAsUtf8, unshadowed } from './core/controls.js';

/** What calls for a part, besides a form's fields and its markup. */
export interface Wishes {
  readonly steps?: unknown;
  readonly classes?: unknown;
  readonly summary?: unknown;
  readonly debug?: unknown;
  readonly adoptErrors?: boolean | undefined;
  readonly invalid?: readonly string[] | undefined;
  readonly serverCheck?: unknown;
  /** Whether the form has rules of the page's own, any of which may return a promise. */
  readonly rules?: unknown;
  readonly hasAdvice: boolean;
  readonly isExported?: boolean | undefined;
  readonly hasJQuery?: boolean;
  readonly hasExplode?: boolean;
  readonly limits?: { readonly max_input_vars?: number } | false;
}

/** What is known of a form. A compiler knows no markup, so to it the markup has nothing. */
interface Facts {
  readonly form: Form<unknown, unknown>;
  readonly wishes: Wishes;
  hasField(test: (field: Field) => unknown): boolean;
  hasMarkup(selector: string): boolean;
  readonly dom: HTMLFormElement | undefined;
}

const isDateSelect = ({ kind }: Field): boolean => kind.endsWith('-select');
/** A field that only `input_filter` names may be any kind of control. */
const mayBeHidden = ({ kind }: Field): boolean => kind === 'hidden' || kind === 'none';
const holdsFiles = ({ holds }: Field): boolean => holds === 'file' || holds === 'files';

/** Whether a widget or a script may fill some control. */
const hasStandIns = ({ hasField, hasMarkup, wishes }: Facts): boolean =>
  wishes.hasJQuery ||
  hasField(mayBeHidden) ||
  hasMarkup('select,textarea,[contenteditable],input:is([hidden],[readonly],[style*=none],[type=hidden]+:not([name]))');

/** Each name is an export of a module in parts/. They are attached in this order, which is that of their hooks. */
const table = {
  legacyEncoding: ({ dom }) => dom && !isSentAsUtf8(dom),
  steps: ({ wishes }) => wishes.steps,
  classNames: ({ wishes }) => wishes.classes,
  errorSummary: ({ wishes }) => wishes.summary,
  askServer: ({ wishes }) => wishes.serverCheck,
  adoptErrors: ({ wishes }) => wishes.adoptErrors !== false && wishes.invalid?.length !== 0,
  explainRules: ({ wishes }) => wishes.debug,
  phpNames: ({ hasMarkup }) => hasMarkup('[name*="."],[name*=" "]'),
  rows: ({ hasField }) => hasField(({ row }) => row),
  keepBrowserDates: ({ hasField }) => hasField(({ format }) => format),
  dates: ({ hasField }) => hasField(({ format }) => format),
  dateSelects: ({ hasField }) => hasField(isDateSelect),
  checkboxes: ({ hasField }) => hasField(({ uncheckedValue }) => uncheckedValue !== undefined),
  slowRules: ({ hasField, wishes }) => wishes.rules || hasField(holdsFiles),
  showAdvice: ({ wishes }) => wishes.hasAdvice,
  wrappedNames: ({ form }) => form.fields.some(({ name, key }) => name !== key),
  plainWording: ({ wishes }) => wishes.isExported,
  invalidEvents: ({ wishes }) => wishes.isExported,
  listItems: ({ hasField, hasMarkup }) =>
    hasField(({ holds, multiple }) => holds === 'list' || holds === 'files' || multiple) ||
    hasMarkup('input[name$="[]"]:not([type=hidden]),input[name$="[1]"]'),
  explodedText: ({ wishes }) => wishes.hasExplode,
  widgets: (facts) => hasStandIns(facts) || (!facts.dom && facts.hasField(({ kind }) => /select|textarea/.test(kind))),
  // A plain button's script may fill a field, and then ask whether the form is valid.
  filledFields: (facts) => hasStandIns(facts) || facts.hasMarkup('[type=button],[onclick]'),
  htmxRequests: ({ hasMarkup }) =>
    hasMarkup('[hx-trigger],[data-hx-trigger],[hx-post],[data-hx-post],[hx-put],[data-hx-put]'),
  // A few lines of text reach no limit.
  phpLimits: ({ hasField, hasMarkup, wishes: { limits }, dom }) =>
    hasMarkup('[type=file]') ||
    (limits &&
      (hasMarkup('textarea,[multiple]') ||
        hasField(mayBeHidden) ||
        (dom?.length ?? 0) * 2 > (limits.max_input_vars ?? Infinity))),
} satisfies Record<string, (facts: Facts) => unknown>;

export type PartName = keyof typeof table;

/** The parts that only add to what a form does, so that it can be bound before they have come. */
export const lateParts: readonly PartName[] = [
  'listItems',
  'explodedText',
  'widgets',
  'filledFields',
  'htmxRequests',
  'phpLimits',
];

const withInner = (field: Field): Field[] => [field, ...[...field.fields, field.row ?? []].flat().flatMap(withInner)];

/** The names of the parts that a form needs, in the order in which they are attached. */
export function neededParts(form: Form<unknown, unknown>, wishes: Wishes, element?: HTMLFormElement): PartName[] {
  const fields = form.fields.flatMap(withInner);
  const dom = element && unshadowed(element);
  const facts: Facts = {
    form,
    wishes,
    hasField: (test) => fields.some(test),
    hasMarkup: (selector) => !!(dom?.matches(selector) || dom?.querySelector(selector)),
    dom,
  };
  return (Object.keys(table) as PartName[]).filter((name) => table[name](facts));
}
