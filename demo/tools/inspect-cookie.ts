import { type Cookie, CookieJar } from 'xnode-sdk/cookies';
import { isPublicSuffix } from 'xnode-sdk/cookies/public-suffix';
import { facts, notice } from '../shared/blocks.ts';
import type { Findings } from './panel.ts';

/** The values of the Set-Cookie headers in pasted text: one value, header lines, or a whole reply as curl prints it. */
function headersIn(text: string): string[] {
  const named = [...text.matchAll(/^[< \t]*set-cookie[ \t]*:(.*)/gim)].map(([, value = '']) => value.trim());
  return named.length > 0 ? named : text.split(/\s*\n\s*/);
}

/** Whether a cookie that came from one URL would be kept and then sent to another, and why. */
export function inspectCookie(text: string, from: string, to: string): Findings {
  const mistake = [from, to].find((url) => !URL.canParse(url) || !/^(https?|wss?):/i.test(url));
  if (mistake !== undefined) {
    return [notice('bad', 'Not a URL', `Write "${mistake}" in full, like https://example.com/.`)];
  }
  const [header = '', ...others] = headersIn(text);
  if (others.length > 0) return [notice('bad', 'More than one line', 'Paste one Set-Cookie header at a time.')];
  const [, otherName] = /^[<> ]*([\w-]+): /.exec(header) ?? [];
  if (otherName) return [notice('bad', 'Not a Set-Cookie header', `This line is a header named ${otherName}.`)];
  let refusal = '';
  const jar = new CookieJar({ isPublicSuffix, onIgnored: ({ message }) => (refusal = message) });
  const cookie = jar.addCookie(header, from);
  if (!cookie) return [notice('bad', 'Ignored on arrival', refusal)];

  const mismatch = cookie.findMismatch(to);
  return [
    mismatch ? notice('bad', 'Not sent', mismatch.message) : notice('good', 'Sent', whySent(cookie, new URL(to))),
    facts([
      ['Name', cookie.name],
      ['Cookie header', mismatch ? undefined : jar.getCookieHeader(to)],
      ['Domain', cookie.hostOnly ? `${cookie.domain} only` : `${cookie.domain} and its subdomains`],
      ['Path', cookie.path],
      ['Secure', cookie.secure ? 'yes' : 'no'],
      ['Expires', cookie.expires === undefined ? 'with the session' : new Date(cookie.expires).toUTCString()],
      ['SameSite', cookie.sameSite && `${cookie.sameSite}, which is not judged here`],
    ]),
  ];
}

function whySent({ domain, hostOnly, path, secure }: Cookie, { hostname, pathname }: URL): string {
  const reasons = [
    hostOnly ? `${hostname} is the host that set it` : `${hostname} is within ${domain}`,
    `${pathname} is under ${path}`,
    ...(secure ? ['the connection is secure'] : []),
    'it has not expired',
  ];
  return `Because ${new Intl.ListFormat('en').format(reasons)}.`;
}
