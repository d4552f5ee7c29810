import { messagesIn, readMessages } from '../form-data/read-messages.js';
import { formatFieldName } from '../php/field-name.js';
import { isArray } from '../php/types.js';
import { translate } from '../validators/reporter.js';
import type { Field } from './engine/field.js';
import { coreOf } from './engine/field-node.js';
import type { Form, Issue, Path } from './engine/form.js';
import { toName } from './engine/naming.js';
import { controlKind, isButton, isHidden } from './render/control-kind.js';

/** The paths into a form's data, written with dots. Data that isn't typed has any. */
type DottedPath<Data> = Data extends Blob | readonly Blob[] | string | null | undefined
  ? never
  : Data extends readonly (infer Row)[]
    ? `${number}` | `${number}.${DottedPath<Row>}`
    : Data extends object
      ? string extends keyof Data
        ? string
        : { [Key in keyof Data & (string | number)]: `${Key}` | `${Key}.${DottedPath<Data[Key]>}` }[keyof Data &
            (string | number)]
      : never;

type Complaint = Pick<Issue, 'name' | 'code' | 'message'>;

/**
 * The JSON of a Laminas form's `getMessages()` as issues, for `renderForm` or `showIssues`. It also reads the replies
 * of Laminas API Tools and Laravel.
 *
 * @example
 * ```ts
 * import { issuesFromMessages } from 'xnode-sdk/forms';
 *
 * const [issue] = issuesFromMessages({ address: { zip: { notDigits: 'Digits only.' } } });
 * issue?.name; // => 'address[zip]'
 * ```
 */
export const issuesFromMessages = (messages: unknown): Issue[] =>
  readMessages(messagesIn(messages), (path) => {
    const place = path.length ? `"${formatFieldName(path).slice(0, 80)}"` : 'the top';
    throw new TypeError(`Expected the parsed JSON of getMessages(), with messages by field and code, at ${place}.`);
  });

/** A list of issues, as a node or `form.validate` gives. */
function listedIn(list: unknown): Complaint[] | undefined {
  const isList = Array.isArray(list) && typeof list[0]?.name === 'string' && typeof list[0].message === 'string';
  return isList ? list.map(({ name, code = 'invalid', message }) => ({ name, code, message })) : undefined;
}

/** The violations of Symfony and API Platform. A path is `lines[0].what` in an object, and `[lines][0][what]` in an array. */
function violationsIn(list: unknown): Complaint[] | undefined {
  if (!Array.isArray(list)) return undefined;
  const named = list.map(Object).map(({ propertyPath, message, title }) => ({
    name: typeof propertyPath === 'string' ? formatFieldName(propertyPath.match(/[^.[\]]+/g) ?? []) : undefined,
    message: message ?? title,
  }));
  return listedIn(named);
}

function complaintsIn(body: unknown, form: Form<unknown, unknown>): Complaint[] {
  const { issues, violations, errors, messages, detail, message } = Object(body);
  const listed = listedIn(body) ?? listedIn(issues) ?? violationsIn(violations);
  if (listed) return listed;
  // Many actions put the messages under a key of their own choosing.
  const wrapped = (!form.field('errors') && errors) || (!form.field('messages') && messages);
  // Text beside the fields, such as a problem's `type`, is not for people to read.
  const found = readMessages(isArray(wrapped) ? wrapped : messagesIn(body)).filter(({ name }) => name);
  const summary = detail ?? message;
  return found.length || typeof summary !== 'string' ? found : [{ name: '', code: 'invalid', message: summary }];
}

/** A body that isn't JSON, such as a proxy's error page, has no messages. */
function parseBody(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The status and the JSON of a `Response`, of our own `HttpResponse`, or of Axios's, which has been read already. */
function toReply(given: unknown): { status: number; read(): Promise<unknown> } | undefined {
  const response = Object(given);
  const { status, headers } = response;
  if (typeof status !== 'number' || !headers) return undefined;
  const read = async () => (response.text ? parseBody(await (response.clone?.() ?? response).text()) : response.data);
  return { status, read };
}

const isSuccess = ({ status }: { status: number }): boolean => status >= 200 && status < 300;

/** An error's issues, or else the refusal that it carries. Any other error is not about the form. */
function fromError(error: Error & { issues?: unknown; response?: unknown }): unknown {
  if (listedIn(error.issues)) return error.issues;
  const answer = toReply(error.response);
  if (!answer || isSuccess(answer)) throw error;
  return error.response;
}

/** Whether a page has a place to show a field's error. A form made of an input filter alone doesn't say. */
function isOnShow(field: Field, { fields }: Form<unknown, unknown>): boolean {
  if (field.kind === 'none') return fields.every(({ kind }) => kind === 'none');
  return !isHidden(controlKind(field)) && !isButton(controlKind(field));
}

/** Moves a complaint to where it will be seen: at its field, or else at the form. */
function place({ name, code, message }: Complaint, form: Form<unknown, unknown>): Issue & { key: string } {
  const { naming } = coreOf(form);
  let path: Path = naming.toPath(name);
  const field = form.field(path);
  if (!field || !isOnShow(field, form)) {
    const subject = field?.kind === 'csrf' ? '' : (field?.label ?? name);
    return { name: '', path: [], key: 'form', code, message: subject ? `${subject}: ${message}` : message };
  }
  // Laravel blames one item of a list, `tags.1`, where the page has one control for all of them.
  while (form.field(path.slice(0, -1)) === field && (field.holds === 'files' || field.choices))
    path = path.slice(0, -1);
  return { name: toName(naming.unwrap(undefined, true).prefix, path), path, key: path.join('.'), code, message };
}

/**
 * What a server found wrong with a form. `reply` is a response, an error that has `issues` or a `response`, or parsed
 * JSON. A success gives no issue, and a failure at least one. Any other error is thrown again.
 *
 * Each issue also has a `key`, its path as React Hook Form writes it. An issue that has no control is the form's own,
 * and has the key `form`.
 *
 * @example
 * ```ts
 * import { createForm, issuesFromReply } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'guests', type: 'collection', options: { target_element: {} } } }] });
 * const response = Response.json({ guests: { 1: { taken: 'Already invited.' } } }, { status: 422 });
 * const [issue] = await issuesFromReply(form, response);
 * [issue?.name, issue?.key]; // => ['guests[1]', 'guests.1']
 * ```
 */
export function issuesFromReply<Input>(
  form: Form<unknown, Input>,
  reply: unknown,
): Promise<(Issue & { readonly key: DottedPath<Input> | 'form' })[]>;
export async function issuesFromReply(form: Form<unknown, unknown>, reply: unknown): Promise<Issue[]> {
  const { translator } = coreOf(form);
  const given = await Promise.resolve(reply).catch((error) => (error instanceof Error ? error : Promise.reject(error)));
  const failure = given instanceof Error ? fromError(given) : given;
  const answer = toReply(failure);
  if (answer && isSuccess(answer)) return [];
  // What a server says of its own fault is for its programmers.
  const complaints = complaintsIn(answer ? answer.status < 500 && (await answer.read()) : failure, form);
  if (answer && !complaints.length) {
    const message = translate(translator, 'notSent') ?? 'The form could not be sent. Try again.';
    complaints.push({ name: '', code: 'notSent', message });
  }
  return complaints.map((complaint) => place(complaint, form));
}

/**
 * Issues by field, under names such as `lines[1].quantity`, and those of the form as a whole. TanStack Form takes this
 * from a validator.
 *
 * @example
 * ```ts
 * import { createForm, groupIssues } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'email', type: 'email' } }] });
 * groupIssues(form.validate({}).issues).fields.email?.[0]?.code; // => 'isEmpty'
 * ```
 */
export function groupIssues<Item extends { readonly message: string }>(
  issues: readonly Item[] = [],
): { form: Item[] | undefined; fields: Record<string, Item[] | undefined> } {
  const groups = new Map<string, Item[]>();
  for (const issue of issues) {
    const { name, path = [] } = issue as Partial<Issue>;
    const steps = path.map((key, depth) => (typeof key === 'number' ? `[${key}]` : depth ? `.${key}` : key));
    const key = name === '' ? '' : steps.join('');
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(issue);
  }
  const form = groups.get('');
  groups.delete('');
  return { form, fields: Object.fromEntries(groups) };
}
