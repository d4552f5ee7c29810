import type { ShownIssue } from '../binding.js';
import { documentOf, type Part } from '../core/page.js';
import { objectionTo } from '../core/validate.js';

/** Between single quotes, as every translation of Laminas's text has it: `'/^\d+$/i'` or `'(^\d+$)'`. */
const quotedPattern = /'(?:([^\w\s'])([^'].*)\1|[([{<](.+)[)\]}>])[a-z]*'/is;

/** Whether an issue has Laminas's default text for Regex. An application's own may quote an example, such as '/a/'. */
function printsPattern({ code, message }: ShownIssue): boolean {
  if (!/^regex/.test(`${code}`)) return false;
  const inside = quotedPattern.exec(message)?.slice(2).join('');
  return /[$*+?^\\|{[]/.test(inside ?? '') || message.includes("against pattern '");
}

/** The browser's own bubble adds the control's title, which is where a page describes its pattern. */
const withTitle = (message: string, title = ''): string => (message.includes(title) ? message : `${message} ${title}`);

/** Spares visitors a message that prints a regular expression. They get the browser's words, in their language. */
export const plainWording: Part = (page) => ({
  reword(issue, control) {
    const { type, title, multiple, value } = control ?? {};
    if (issue.code === 'patternMismatch') return { ...issue, message: withTitle(issue.message, title) };
    if (!printsPattern(issue)) return undefined;
    // No value matches this pattern. An email address that lacks its @ is told of that instead.
    const probe = documentOf(page).createElement('input');
    Object.assign(probe, { type: type === 'email' ? type : 'text', multiple, value: value || '-', pattern: '(?!)' });
    return { ...issue, message: withTitle(objectionTo(probe), title) };
  },
});
