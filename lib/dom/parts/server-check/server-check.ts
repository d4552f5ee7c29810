import type { FormResult, Issue } from '../../../forms/engine/form.js';
import { when } from '../../../forms/engine/when.js';
import { warnOfUnknownOptions } from '../../../options/spelling.js';
import type { BindPart } from '../../binding.js';
import { nameChain } from '../../core/controls.js';
import { paint } from '../../core/messages.js';
import {
  type Answer,
  documentOf,
  type FieldSnapshot,
  type Page,
  type PageField,
  type Part,
  report,
} from '../../core/page.js';
import { settle, toReadable, updateField, validateField } from '../../core/validate.js';
import { entriesOf, isOff } from '../../core/values.js';
import { ask, isPassword, type Question, questionData, type Reply, unwrap } from './question.js';

/** Options of {@link serverCheck}. */
export interface ServerCheckOptions {
  /** The fields to ask about, with `*` for any row: `lines[*][sku]`. */
  fields: readonly string[];
  /** Where to ask, on the page's own origin. By default the form's `action`, and failing that the page's address. */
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
  /** What the server says of this value, once it has answered. */
  reply?: Reply | undefined;
}

function matches(pattern: string, name: string): boolean {
  const [wanted, keys] = [pattern.split('['), name.split('[')];
  return wanted.length === keys.length && wanted.every((key, depth) => key === '*]' || key === keys[depth]);
}

/** Where to ask, best first. A form may be shown on another page, or may post to an action that doesn't show it. */
function addressesOf(page: Page): string[] {
  const here = new URL(documentOf(page).URL);
  const own = [new URL(page.dom.action, here), here].filter(({ origin }) => origin === here.origin);
  return [...new Set(own.map(({ href }) => href.replace(/#.*/, '')))];
}

/** `serverCheck` as a part. `more` goes into the header of each question. */
export const askServer =
  ({ fields, url, formName = '' }: ServerCheckOptions, more: Question['more']): Part =>
  (page) => {
    const inquiries = new Map<PageField, Inquiry>();
    const passwords = new WeakSet<PageField>();
    /** The address that was given, or that has answered. */
    let known = url;

    function forget(field: PageField): void {
      inquiries.get(field)?.controller.abort();
      inquiries.delete(field);
    }

    /** What the server has said of what the field holds now. */
    function replyOn(field: PageField): Reply | undefined {
      const inquiry = inquiries.get(field);
      return inquiry?.snapshot === field.snapshot ? inquiry?.reply : undefined;
    }
    const objectionsTo = (field: PageField): Issue[] => replyOn(field)?.issues ?? [];

    async function askAround(name: string, data: string, signal: AbortSignal): Promise<Reply | undefined> {
      const question = { formName, more, field: unwrap(page, name), data };
      const failures: string[] = [];
      for (const address of known === undefined ? addressesOf(page) : [known]) {
        try {
          const reply = await ask(address, question, name, signal);
          known = address;
          return reply;
        } catch (error) {
          if (signal.aborted) return undefined;
          failures.push(`${address}: ${(error as Error).message}`);
        }
      }
      console.warn(`The server could not be asked about "${name}". ${failures.join(' ')}`);
      return undefined;
    }

    /** Gives the server's issues, or undefined if no answer came in time or the value has changed since. */
    async function inquire(field: PageField, data: string, time: number): Promise<Issue[] | undefined> {
      const { name, snapshot } = field;
      const controller = new AbortController();
      const inquiry: Inquiry = { snapshot, data, controller, reply: replyOn(field) };
      forget(field);
      inquiries.set(field, inquiry);
      const timer = setTimeout(() => controller.abort(), time);
      const reply = await askAround(name, data, controller.signal);
      clearTimeout(timer);
      page.catchUp();
      if (inquiries.get(field) !== inquiry) return undefined;
      if (!field.composing) updateField(page, field);
      if (field.snapshot !== snapshot) return undefined;
      inquiry.reply = reply;
      return reply?.issues;
    }

    async function askOnLeaving(field: PageField): Promise<void> {
      const isOurs = () => !field.issues[0] || objectionsTo(field).some(({ code }) => code === field.issues[0]?.code);
      const isNamed = fields.some((pattern) => matches(pattern, unwrap(page, field.name)));
      if (!isNamed || isOff(field) || !isOurs() || !entriesOf(page, field).some(([, value]) => value)) return;
      const data = questionData(page, field, passwords);
      const last = inquiries.get(field);
      if (data === undefined || (last?.snapshot === field.snapshot && last?.data === data)) return;

      const shown = field.issues;
      const issues = await inquire(field, data, patience.leaving);
      // The page's own rules come first, if they have found something meanwhile.
      if (!issues || (field.issues[0] && field.issues !== shown && !isOurs())) return;
      if (issues[0]) settle(page, field, issues, true);
      else if (shown[0]) validateField(page, field);
      else if (field.holder || replyOn(field)?.advice[0]) paint(page, field);
    }

    /** An objection stops a submit only if the server repeats it at once: it may have hung on another field's value. */
    function addObjections(result: FormResult, except: string[]): Answer {
      const refused = [...inquiries.keys()].filter(
        (field) => objectionsTo(field)[0] && !nameChain(field.name).some((each) => except.includes(each)),
      );
      const withIssues = (more: Issue[]) =>
        (more[0] ? { ...result, valid: false, issues: [...result.issues, ...more] } : result) as FormResult;
      if (result.issues[0] || !refused[0]) return withIssues(refused.flatMap(objectionsTo));
      const answers = refused.map(async (field) => {
        const data = questionData(page, field, passwords);
        return (data !== undefined && (await inquire(field, data, patience.submitting))) || [];
      });
      return Promise.all(answers).then((all) => withIssues(all.flat()));
    }

    return {
      onFresh(field) {
        if (isPassword(field)) passwords.add(field);
      },
      onLeave: (field) => void askOnLeaving(field).catch((error) => report(page, error)),
      onRelease: forget,
      // A late answer might call an address taken because this very submit has saved it.
      onSent: () => [...inquiries.keys()].forEach(forget),
      validateForm: (next, except) => when(next(), (result) => addObjections(result, except)),
      adviceOn(field, data) {
        const advice = data || field.issues[0] ? undefined : replyOn(field)?.advice;
        return advice?.[0] && advice.map((issue) => toReadable(page, issue, field));
      },
    };
  };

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
  return { attach: askServer(options, {}) };
}
