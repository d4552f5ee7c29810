import type { FormResult, Issue } from '../../../forms/engine/form.js';
import { warnOfUnknownOptions } from '../../../options/spelling.js';
import type { BindPart } from '../../binding.js';
import { nameChain } from '../../core/controls.js';
import type { Part } from '../../core/page.js';
import type { FieldSnapshot, PageField } from '../../core/page-field.js';
import { entriesOf, isOff } from '../../core/read-values.js';
import { catchUp } from '../../core/track-fields.js';
import { settle, updateField, validateField } from '../../core/validate-field.js';
import { amendResults } from '../amend-results.js';
import { ask, isPassword, questionData, unwrap } from './question.js';

/** Options of {@link serverCheck}. */
export interface ServerCheckOptions {
  /** The fields to ask about, with `*` for any row: `lines[*][sku]`. */
  fields: readonly string[];
  /** Where to ask, on the page's own origin. The page's own address by default. */
  url?: string | undefined;
  /** The form's name on the server, by which the responder knows that the question is for it. */
  formName?: string | undefined;
}

/** How long an answer may take, in milliseconds: after a field is left, and while a submit waits for it. */
const patience = { leaving: 10_000, submitting: 2000 };

/** The latest question about a field. */
interface Inquiry {
  readonly snapshot: FieldSnapshot | undefined;
  readonly data: string;
  readonly controller: AbortController;
  /** The server's objections to this value, once it has given them. */
  issues?: Issue[] | undefined;
}

function matches(pattern: string, name: string): boolean {
  const [wanted, keys] = [pattern.split('['), name.split('[')];
  return wanted.length === keys.length && wanted.every((key, depth) => key === '*]' || key === keys[depth]);
}

/**
 * Asks the server about the named fields as a person leaves them, for rules that only it can run. `FieldResponder`
 * answers in PHP. A late or failed answer never stops a submit.
 *
 * @example
 * ```ts no-run
 * import { bindForm, serverCheck } from 'xnode-sdk/dom';
 * import { createForm } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'email', type: 'email' } }] });
 * bindForm(document.forms[0]!, form, { parts: [serverCheck({ formName: 'sign-up', fields: ['email'] })] });
 * ```
 */
export function serverCheck(options: ServerCheckOptions): BindPart {
  if (!Array.isArray(options?.fields)) throw new TypeError('serverCheck: "fields" must be a list of names.');
  warnOfUnknownOptions('serverCheck', options, ['fields', 'url', 'formName']);
  const { fields, url, formName = '' } = options;

  const attach: Part = (page) => {
    const inquiries = new Map<PageField, Inquiry>();
    const passwords = new WeakSet<PageField>();

    function forget(field: PageField): void {
      inquiries.get(field)?.controller.abort();
      inquiries.delete(field);
    }

    /** The server's objections to what the field holds now. */
    function objectionsTo(field: PageField): Issue[] {
      const inquiry = inquiries.get(field);
      return (inquiry?.snapshot === field.snapshot && inquiry?.issues) || [];
    }

    /** Gives the server's issues, or undefined if no answer came in time or the value has changed since. */
    async function inquire(field: PageField, data: string, time: number): Promise<Issue[] | undefined> {
      const { name, snapshot } = field;
      const inquiry: Inquiry = { snapshot, data, controller: new AbortController(), issues: objectionsTo(field) };
      const { controller } = inquiry;
      forget(field);
      inquiries.set(field, inquiry);
      const timer = setTimeout(() => controller.abort(), time);
      const question = { url: url ?? page.dom.ownerDocument.URL, formName, field: unwrap(page, name), data };
      const issues = await ask(question, name, controller.signal).catch((error) => {
        if (!controller.signal.aborted) console.warn(`The server could not be asked about "${name}". ${error.message}`);
        return undefined;
      });
      clearTimeout(timer);
      catchUp(page);
      if (inquiries.get(field) !== inquiry) return undefined;
      if (!field.composing) updateField(page, field);
      if (field.snapshot !== snapshot) return undefined;
      inquiry.issues = issues;
      return issues;
    }

    async function askOnLeaving(field: PageField): Promise<void> {
      const isOurs = () =>
        !field.issues[0] || objectionsTo(field).some(({ message }) => message === field.issues[0]?.message);
      const isNamed = fields.some((pattern) => matches(pattern, unwrap(page, field.name)));
      if (!isNamed || isOff(field) || !isOurs() || !entriesOf(page, field).some(([, value]) => value)) return;
      const data = questionData(page, field, passwords);
      const last = inquiries.get(field);
      if (data === undefined || (last?.snapshot === field.snapshot && last?.data === data)) return;

      const shown = field.issues;
      const issues = await inquire(field, data, patience.leaving);
      // The page's own rules come first, if they have found something meanwhile.
      if (!issues || (field.issues[0] && field.issues !== shown)) return;
      if (issues[0]) settle(page, field, issues, true);
      else if (shown[0]) validateField(page, field);
    }

    // An objection stops a submit only if the server repeats it at once: it may have hung on another field's value.
    amendResults(page, (result, except) => {
      for (const field of inquiries.keys()) if (!objectionsTo(field)[0]) forget(field);
      const refused = [...inquiries.keys()].filter(
        ({ name }) => !nameChain(name).some((each) => except.includes(each)),
      );
      const withIssues = (more: Issue[]) =>
        (more[0] ? { ...result, valid: false, issues: [...result.issues, ...more] } : result) as FormResult;
      if (result.issues[0] || !refused[0]) return withIssues(refused.flatMap(objectionsTo));
      const answers = refused.map(async (field) => {
        const data = questionData(page, field, passwords);
        return (data !== undefined && (await inquire(field, data, patience.submitting))) || [];
      });
      return Promise.all(answers).then((all) => withIssues(all.flat()));
    });

    return {
      onFresh(field) {
        if (isPassword(field)) passwords.add(field);
      },
      onLeave: (field) => void askOnLeaving(field).catch(page.report),
      onRelease: forget,
    };
  };
  return { attach };
}
