import { HttpError } from '../../errors/http-error.js';
import { type MessageReader, malformed } from './message-reader.js';

const mostFields = 1000;

/** Folded lines and comma-separated lists take far more memory than their bytes. */
const mostFieldBytes = 4 * 2 ** 20;

/** The status line and headers of a reply. */
export interface Head {
  status: number;
  statusText: string;
  headers: Headers;
}

/** Reads the head of the final reply, past any interim ones such as `100 Continue`. */
export function readHead(reader: MessageReader): Head {
  if (reader.isFinished()) throw malformed('it is empty');
  for (;;) {
    let line = '';
    while (!line && reader.remaining > 0) line = reader.line();
    const [, code, text = ''] = /^HTTP\/\d(?:\.\d)? ([1-5]\d\d)(?: ([\t -~\x80-\xff]*))?$/.exec(line) ?? [];
    if (!code)
      throw malformed('it must start with a status line such as "HTTP/1.1 200 OK", with a status of 100 to 599');
    const status = Number(code);
    const headers = readFields(reader);
    if (status >= 200 || status === 101) return { status, statusText: text.trim(), headers };
    if (reader.isFinished()) throw malformed(`no final reply follows the interim status ${status}`);
  }
}

/** Reads header or trailer fields, up to an empty line or the end. */
export function readFields(reader: MessageReader): Headers {
  const fields: [name: string, lines: string[]][] = [];
  const start = reader.offset;
  for (let line = reader.line(); line; line = reader.line()) {
    if (reader.offset - start > mostFieldBytes) {
      throw new HttpError('too-large', `The HTTP message's headers are over the limit of ${mostFieldBytes} bytes.`);
    }
    if (/^[ \t]/.test(line)) {
      const field = fields.at(-1);
      if (!field) throw malformed('the first header is indented, so it continues nothing');
      field[1].push(trimBlanks(line));
      continue;
    }
    const colon = line.indexOf(':');
    const place = `header ${fields.length + 1}`;
    if (colon < 0) throw malformed(`${place} has no colon. An empty line must come before the body`);
    const name = line.slice(0, colon);
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
      throw malformed(`the name of ${place} is empty or has a forbidden character`);
    if (fields.push([name, [trimBlanks(line.slice(colon + 1))]]) > mostFields) {
      throw malformed(`it has more than ${mostFields} headers`);
    }
  }

  const headers = new Headers();
  for (const [name, lines] of fields) {
    const value = lines.join(' ');
    if (/[\0\r]/.test(value)) throw malformed(`the value of ${name} holds a NUL or a lone CR`);
    headers.append(name, value);
  }
  return headers;
}

/** `trim` would also take 0xA0, which is the last byte of "à" in UTF-8. */
function trimBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
  return text.slice(0, end).replace(/^[ \t]+/, '');
}
