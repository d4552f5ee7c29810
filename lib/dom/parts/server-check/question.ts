import type { Issue } from '../../../forms/engine/form.js';
import { isWithin, nameChain, pathOf } from '../../core/controls.js';
import { fieldFor, type Page, type PageField } from '../../core/page.js';
import { readSubmission, serverNameOf } from '../../core/values.js';

/** Servers refuse a header of more than about 8 kB. */
const longestData = 6000;

/** What the server is asked about one field. */
export interface Question {
  readonly formName: string;
  /** What else the header says to a server of this version. */
  readonly more: Readonly<Record<string, string>>;
  /** The field's name as the server knows it: without the form's own, under `wrap_elements`. */
  readonly field: string;
  /** The form's data, URL-encoded. */
  readonly data: string;
}

/** What the server says of a value. Its advice is what rules found that the application might yet relax. */
export interface Reply {
  readonly issues: Issue[];
  readonly advice: Issue[];
}

/** A control's name without the form's own around it. */
export function unwrap({ form }: Page, name: string): string {
  const top = form.fields.find((field) => isWithin(name, field.name));
  return top ? top.key + name.slice(top.name.length) : name;
}

/** Whether a field is a password, even one that a "show password" button has made a text box. */
export const isPassword = ({ inputs }: PageField): boolean =>
  inputs.some((control) => control.matches('[type=password],[autocomplete$=-password]'));

/** What a submit would send, without files, tokens, captchas and other fields' passwords. Undefined if too long. */
export function questionData(page: Page, asked: PageField, passwords: WeakSet<PageField>): string | undefined {
  function isSecret(name: string): boolean {
    const field = fieldFor(page, name);
    if (field === asked) return false;
    const models = nameChain(name).map((each) => page.form.field(each));
    const kinds = models.map((model) => `${model?.kind} ${model?.attributes.type}`);
    return (
      /password|csrf|captcha/.test(`${kinds}`) ||
      /captcha/i.test(name) ||
      (!!field && (passwords.has(field) || isPassword(field)))
    );
  }
  const entries = [...readSubmission(page).formData].filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string' && !isSecret(serverNameOf(page, entry[0])),
  );
  const data = `${new URLSearchParams(entries)}`;
  return data.length > longestData ? undefined : data;
}

/** Sends a question. It is a GET with its data in headers, so that no action can take it for a submit. */
export async function ask(
  url: string,
  { formName, more, field, data }: Question,
  name: string,
  signal: AbortSignal,
): Promise<Reply> {
  const response = await fetch(url, {
    signal,
    mode: 'same-origin',
    cache: 'no-store',
    redirect: 'error',
    headers: {
      Accept: 'application/json',
      'X-Form-Check': `${new URLSearchParams({ form: formName, field, ...more })}`,
      'X-Form-Check-Data': data,
    },
  });
  const reply = await response.json().catch(() => undefined);
  if (response.status !== 200 || reply?.formCheck !== 1 || reply.field !== field || !Array.isArray(reply.issues)) {
    throw new Error(reply?.error ?? `The reply, with status ${response.status}, is not from a FieldResponder.`);
  }
  const path = pathOf(field);
  const toIssue = ({ code, message }: Issue): Issue => ({ name, path, code: `${code}`, message: `${message}` });
  return { issues: reply.issues.map(toIssue), advice: reply.advice?.map(toIssue) ?? [] };
}
