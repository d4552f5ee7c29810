import { type FieldMessage, messagesIn, readMessages } from '../../form-data/read-messages.js';
import type { HttpResponse } from '../message/http-response.js';

/** One of a reply's validation messages. A list of them goes to a form's `showIssues` as it is. */
export interface ProblemIssue extends Omit<FieldMessage, 'path'> {
  /** The name as keys, such as `['lines', 1, 'quantity']`. Every issue of an `HttpError` has it. */
  readonly path?: FieldMessage['path'];
}

/** What a refusal's body says. */
export interface Problem {
  title?: string;
  detail?: string;
  issues?: FieldMessage[];
}

const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** Reads an `application/problem+json` reply, or a 422 with a form's messages. Any other reply gives nothing. */
export async function readProblem(response: HttpResponse): Promise<Problem> {
  try {
    const isProblem = /problem\+json/i.test(`${response.headers.get('content-type')}`);
    if (!isProblem && response.status !== 422) return {};
    const body = await response.json<Record<string, unknown>>();
    const messages = isProblem ? body.validation_messages : messagesIn(body);
    const issues = messages instanceof Object ? readMessages(messages) : undefined;
    if (isProblem) return { title: text(body.title), detail: text(body.detail), issues };
    // Text outside any field, as in { "error": "Closed" }, shows that this is some other JSON.
    return issues?.every(({ name }) => name) ? { issues } : {};
  } catch {
    // The status is the failure to report, and `error.response` still has the body.
    return {};
  }
}
