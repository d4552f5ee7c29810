// What keeps a server-rendered page as it was: it stops what the browser stopped, and sends what the server accepts.
import type { Field } from '../../../forms/engine/field.js';
import type { FormResult } from '../../../forms/engine/form.js';
import { when } from '../../../forms/engine/when.js';
import { nameChain } from '../../core/controls.js';
import { hasNovalidate } from '../../core/fields.js';
import { untie } from '../../core/messages.js';
import { fieldFor, findField, type Hooks, type Page, type Part, report, toPageName } from '../../core/page.js';
import { failsInBrowser, pageHandlers } from './page-handlers.js';

/** Options of `existingPage`. */
export interface ExistingPageOptions {
  /**
   * The words that mark a button which skips all validation. By default `cancel`, `back` and `previous` mark one that
   * skips the server's rules, and is still held to attributes such as `required`.
   */
  skipButtons?: readonly string[];
  /**
   * `true` runs the page's own submit handlers even for an invalid form. `false` runs them only for a valid one, and
   * leaves jQuery's `submit()` alone. By default they run unless there is an error that only the person can mend.
   */
  handlersFirst?: boolean;
  /** `false` has a required field with no control stop the submit. */
  leaveUnrendered?: boolean;
  /** `false` leaves alone the errors that `formElementErrors` wrote. */
  adoptErrors?: boolean;
  /** The names of the fields whose errors the server rendered. Without them, any bare list after a control counts. */
  invalid?: readonly string[];
  /** The texts of those errors, by the name of their control. With them, nothing else is taken for an error. */
  errors?: Readonly<Record<string, readonly string[]>>;
  /**
   * Attributes such as `required` and `min` apply unless the form has `novalidate`. `true` applies them even then.
   * `false` ignores them on the fields that the spec names.
   */
  nativeRules?: boolean;
}

/** The names of those options. */
export const existingPageOptions: readonly (keyof ExistingPageOptions)[] = [
  'skipButtons',
  'handlersFirst',
  'leaveUnrendered',
  'adoptErrors',
  'invalid',
  'errors',
  'nativeRules',
];

/** `btnCancel`, `nav[go_back]` and `« Back` as lower-case words, each followed by a space. */
const toWords = (text: string): string =>
  (text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\p{M}]+/gu) ?? [])
    .map((word) => `${word.toLowerCase()} `)
    .join('');

/**
 * Lets some buttons skip the rules. One of `words` may stand anywhere in a button's name or id. Its caption has to begin
 * with it, or "Save and go back" would count. A fieldset's name is not the button's: `back[save]` is a Save button.
 */
function skipButtons(page: Page, words: readonly string[] | undefined): Partial<Hooks> {
  const wanted = (words ?? ['cancel', 'back', 'previous']).map(toWords).filter(Boolean);
  function isNamed(button: HTMLButtonElement): boolean {
    const names = [button.name.replace(/.*\[(?!])/, ''), button.id].map((text) => ` ${toWords(text)}`);
    const captions = [button.value, button.textContent, button.getAttribute('alt') ?? ''].map(toWords);
    return wanted.some(
      (word) => names.some((text) => text.includes(` ${word}`)) || captions.some((text) => text.startsWith(word)),
    );
  }
  const withoutHash = (url: string) => url.replace(/#.*/, '');
  const goesElsewhere = (button: HTMLButtonElement): boolean =>
    button.hasAttribute('formaction') && withoutHash(button.formAction) !== withoutHash(page.dom.action);

  return {
    skipsRules: (button) => isNamed(button) || goesElsewhere(button) || undefined,
    // Only the page itself can excuse a button from what the browser held it to.
    holdsBack(control, button) {
      const isExcused = button.hasAttribute('formnovalidate') || (words && isNamed(button));
      return (!isExcused && failsInBrowser(page, control)) || undefined;
    },
  };
}

/** Half-typed text would be sent as empty, so it counts even where the attributes don't. */
const excuseAttributes = (page: Page, ignoresSpecFields: boolean): Partial<Hooks> => ({
  excuses(control) {
    const { badInput, customError } = control.validity ?? {};
    const isIgnored = ignoresSpecFields && !!findField(page, control)?.model && !customError;
    return (!badInput && (hasNovalidate(page) || isIgnored)) || undefined;
  },
});

/** A rule that throws must not keep a form from the server, which will validate it anyway. */
function sendOnFailure(page: Page): Partial<Hooks> {
  function pass(error: unknown): FormResult {
    report(page, error);
    return { valid: true, values: {}, issues: [] };
  }
  return {
    validateForm(next) {
      try {
        const result = next();
        return result instanceof Promise ? result.catch(pass) : result;
      } catch (error) {
        return pass(error);
      }
    },
  };
}

/** Clears away copies of a binding's messages, as in a page from htmx's history or in a row that a script has cloned. */
function clearCopies({ dom, fields, notices, fieldOf }: Page): void {
  const originals = new Set<unknown>([...fields.values(), ...notices.values()].map(({ holder }) => holder));
  for (const alert of dom.querySelectorAll('[id^=xnode-alert]')) if (!originals.has(alert)) alert.remove();
  for (const control of dom.querySelectorAll('[name][aria-describedby]')) {
    if (!fieldOf.has(control) && untie(control, 'xnode-alert')) control.removeAttribute('aria-invalid');
  }
}

const leavesOf = (field: Field): Field[] => (field.fields[0] ? field.fields.flatMap(leavesOf) : [field]);

/** Leaves to the server the fields that the view doesn't render, whose values a controller may well supply. */
function leaveUnrendered(page: Page): Partial<Hooks> {
  const warned = new Set<string>();
  function warn(name: string): void {
    // A button that wasn't pressed is not the view's omission.
    if (warned.has(name) || page.dom.elements.namedItem(name) || page.form.field(name)?.kind === 'image') return;
    warned.add(name);
    console.warn(`The form has no control for its required field "${name}", so that field is left to the server.`);
  }

  /** Returns a test for whether a field or group is in the page. A collection with no rows is, if it has a slot. */
  function renderedTest(): (name: string) => boolean {
    const groups = new Set([...page.fields.keys()].flatMap(nameChain));
    const isEmptyCollection = (name: string) => page.slots.has(name) && !!page.form.field(name)?.row;
    return (given) => {
      const name = toPageName(page, given);
      return !name || groups.has(name) || !!fieldFor(page, given) || isEmptyCollection(name);
    };
  }

  return {
    validateForm: (next) =>
      when(next(), (result) => {
        const isRendered = renderedTest();
        for (const { name } of result.issues) if (!isRendered(name)) warn(name);
        const issues = result.issues.filter(({ name }) => isRendered(name));
        return { ...result, issues, valid: !issues[0] } as FormResult;
      }),
    onStart() {
      const isRendered = renderedTest();
      for (const { name, required, row } of page.form.fields.flatMap(leavesOf)) {
        if (!required || row || isRendered(name)) continue;
        // It may be outside the validation group, or inside an optional fieldset.
        const issues = page.form.validateField(name, {});
        if (Array.isArray(issues) && issues[0]) warn(name);
      }
    },
  };
}

/** Stops every submit that the browser would have stopped, and lets through every other that the server accepts. */
export function submitAsBefore(options: ExistingPageOptions): Part {
  const { skipButtons: words, handlersFirst, nativeRules } = options;
  if (!Array.isArray(words ?? [])) throw new TypeError('existingPage: "skipButtons" must be a list of words.');
  return (page) => [
    skipButtons(page, words),
    { onScan: () => clearCopies(page) },
    // `onSubmit` is promised values that passed the rules.
    page.options.onSubmit ? {} : sendOnFailure(page),
    handlersFirst === false ? {} : pageHandlers(page, !!handlersFirst, !!nativeRules),
    options.leaveUnrendered === false ? {} : leaveUnrendered(page),
    nativeRules ? {} : excuseAttributes(page, nativeRules === false),
  ];
}
