import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from '../../unit/support/loopback.js';
import { site } from '../support/site.js';
import { inEachEngine } from './each-engine.js';

const server = await serve(site(() => undefined));
afterAll(() => server.close());

const length = { max: 0, message: '%length%' };

// What rests on the engine's Unicode tables, URL parser or Intl. Each row ends in the message, or '' for a valid value.
const rows = [
  ['StringLength', length, '👨🏽‍👩‍👧🇩🇪🇫🇷', '3'],
  ['StringLength', length, 'क्षत्रिय', '3'],
  ['StringLength', length, '한국어'.normalize('NFD'), '3'],
  ['EmailAddress', {}, 'ana@BÜCHER.de', ''],
  ['EmailAddress', {}, 'ana@пример.рф', ''],
  ['Uri', {}, 'http://[::1]/', ''],
  ['Timezone', {}, 'Europe/Kyiv', ''],
  ['Timezone', {}, 'America/Argentina/Salta', ''],
  ['GreaterThan', { min: 1000.5 }, '1', 'Enter a value above 1,000.5.'],
  [
    'DateStep',
    { baseValue: '2024-03-05', step: 'P7D' },
    '2024-03-06',
    'Choose a date or time in steps of 7 days from March 5, 2024.',
  ],
];

inEachEngine((page) => {
  beforeAll(() => page.goto(server.url));

  test('the validators answer alike without Intl.Segmenter, URL.canParse and WebCrypto', async () => {
    const messages = await page.run(async (rows) => {
      Intl.Segmenter = undefined;
      URL.canParse = undefined;
      Object.defineProperty(crypto, 'subtle', { value: undefined });
      const { validate } = await load('/sdk/validators.js');
      const hash = 'f7c3bc1d808e04732adf679965ccc34ca7ae3441';
      const results = rows.map(([name, options, value]) => validate(name, value, options));
      results.push(await validate('File\\Sha1', new File(['123456789'], 'a'), { hash }));
      return results.map(([issue]) => issue?.message ?? '');
    }, rows);
    expect(messages).toEqual([...rows.map((row) => row.at(-1)), '']);
  });
});
