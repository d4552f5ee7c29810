import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Cookie, CookieJar } from 'xnode-sdk/cookies';

// The IETF http-state working group's cases aren't part of this repository.
const folder = join(import.meta.dirname, '../../../shared/http-state');
const isPresent = existsSync(folder);
const read = (name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
const counts = { parser: 218, dates: 15 };

describe(`the IETF http-state cases${isPresent ? '' : ', which need a copy in ../shared/http-state'}`, () => {
  if (!isPresent) {
    // Their names are in the files, so they are numbered instead.
    for (const [kind, count] of Object.entries(counts)) {
      for (let number = 1; number <= count; number++) {
        it(`${kind} case ${number} of ${count}`, ({ skip }) => skip('There is no ../shared/http-state.'));
      }
    }
    return;
  }

  const cases: { test: string; received: string[]; sent: object[]; 'sent-to'?: string }[] = read('parser.json');
  const dates: { test: string; expected: string | null }[] = read('dates.json');
  const enabled = cases.filter(({ test }) => !test.startsWith('DISABLED'));

  it('are all there', () => {
    expect({ parser: enabled.length, dates: dates.length }).toEqual(counts);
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
