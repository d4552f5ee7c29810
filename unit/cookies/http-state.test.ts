import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Cookie, CookieJar } from 'xnode-sdk/cookies';

// The IETF http-state working group's cases aren't part of this repository.
const folder = join(import.meta.dirname, '../../../shared/http-state');
const isPresent = existsSync(folder);
const read = (name: string) => (isPresent ? JSON.parse(readFileSync(join(folder, name), 'utf8')) : []);
if (!isPresent) console.warn('Skipping the http-state cookie cases: there is no ../shared/http-state.');

const cases: { test: string; received: string[]; sent: object[]; 'sent-to'?: string }[] = read('parser.json');
const dates: { test: string; expected: string | null }[] = read('dates.json');
const enabled = cases.filter(({ test }) => !test.startsWith('DISABLED'));

describe.skipIf(!isPresent)('the http-state cases', () => {
  it('are all there', () => {
    expect([enabled.length, dates.length]).toEqual([218, 15]);
  });

  it.each(enabled)('sends what $test expects', ({ test, received, sent, 'sent-to': sentTo }) => {
    const jar = new CookieJar({ now: () => Date.UTC(2015, 0, 1) });
    const from = `http://home.example.org:8888/cookie-parser?${test.toLowerCase()}`;
    for (const header of received) jar.addCookie(header, from);
    const to = new URL(sentTo ?? `/cookie-parser-result?${test.toLowerCase()}`, from);
    expect(jar.getMatchingCookies(to).map(({ name, value }) => ({ name, value }))).toEqual(sent);
  });

  it.each(dates)('reads the date $test', ({ test, expected }) => {
    const { expires } = Cookie.fromString(`a=1; Expires=${test}`);
    expect(expires === undefined ? null : new Date(expires).toUTCString()).toBe(expected);
  });
});
