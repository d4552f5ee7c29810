import type { HttpResponse } from '../message/http-response.js';

/** One of a problem's `validation_messages`. A list of them goes to a form's `showIssues` as it is. */
export interface ProblemIssue {
  /** The control's name, such as `lines[1][quantity]`. */
  readonly name: string;
  /** Laminas's message key, such as `isEmpty`, or `invalid` for a message that has none. */
  readonly code: string;
  readonly message: string;
}

/** What an `application/problem+json` reply says. */
export interface Problem {
  title?: string;
  detail?: string;
  issues?: ProblemIssue[];
}

/** Reads a reply as RFC 9457 and Laminas API Tools describe a failure. Any other reply gives nothing. */
export async function readProblem(response: HttpResponse): Promise<Problem> {
  try {
    if (!/problem\+json/i.test(`${response.headers.get('content-type')}`)) return {};
    const { title, detail, validation_messages: messages } = await response.json<Record<string, unknown>>();
    const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
    return {
      title: text(title),
      detail: text(detail),
      issues: messages instanceof Object ? collectIssues(messages, '') : undefined,
    };
  } catch {
    // The status is the failure to report, and `error.response` still has the body.
    return {};
  }
}

function collectIssues(messages: unknown, name: string): ProblemIssue[] {
  return Object.entries(messages ?? {}).flatMap(([key, inner]) => {
    if (typeof inner !== 'string') return collectIssues(inner, name ? `${name}[${key}]` : key);
    return { name, code: Array.isArray(messages) ? 'invalid' : key, message: inner };
  });
}
