import { expect, test } from 'vitest';
import { download, HttpClient } from 'xnode-sdk/http';
import { failureOf, start } from './servers.js';

test.each(['//', '///', '/\\', '\\\\', '\\/', ' //', '/\t/', '\n//', 'https:', 'https:/', '//user@'])(
  'a path that starts with %j does not take the token to another origin',
  async (prefix) => {
    const [home, away] = [await start(), await start()];
    const http = new HttpClient({ baseUrl: `${home.url}/api`, auth: { bearer: 'hush' } });
    const path = `${prefix}${new URL(away.url).host}/x`;
    for (const sent of [() => http.get(path), () => download(http, path)]) {
      expect(await failureOf(sent())).toMatchObject({ kind: 'request', message: expect.stringContaining('full URL') });
    }
    expect(away.seen).toEqual([]);
  },
);

test('a full URL may leave the origin, and any URL may stay in it', async () => {
  const [home, away] = [await start(), await start()];
  const http = new HttpClient({ baseUrl: `${home.url}/api` });
  for (const url of [away.url, away.url.toUpperCase(), new URL(away.url), `//${new URL(home.url).host}/x`])
    await http.get(url);
  expect([away.seen.length, home.seen[0].url]).toEqual([3, '/x']);
});

test('sameOrigin refuses a full URL and a redirect that leave the origin', async () => {
  const away = await start();
  const places = { '/away': away.url, '/home': '/' };
  const home = await start((reply, { url }) =>
    reply.writeHead(places[url] ? 302 : 200, { location: places[url] ?? '' }).end(),
  );
  const http = new HttpClient({ baseUrl: home.url, sameOrigin: true });
  expect((await failureOf(http.get(away.url))).kind).toBe('request');
  expect((await failureOf(http.get('away'))).kind).toBe('redirect');
  expect([(await http.get(`${home.url}/home`)).status, away.seen.length]).toEqual([200, 0]);
  expect((await http.get(away.url, { sameOrigin: false })).status).toBe(200);
});
