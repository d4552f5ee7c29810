import { afterAll, expect, test } from 'vitest';
import { serve } from '../../unit/support/loopback.js';
import { vectors } from '../../unit/support/vectors.js';
import { site } from '../support/site.js';
import { inEachEngine } from './each-engine.js';

const server = await serve(site());
afterAll(() => server.close());

inEachEngine((page) => {
  test('in every locale of the server, its numbers pass and are parsed alike', async () => {
    await page.goto(server.url);
    const { compared, differences } = await page.run(async (groups) => {
      const { isFloat, isInt } = await load('/sdk/validators.js');
      const { numberParse } = await load('/sdk/filters.js');
      const differences = [];
      let compared = 0;
      for (const { locales, cases } of groups) {
        for (const locale of locales.split(' ')) {
          const [integer, float, parse] = [isInt({ locale }), isFloat({ locale }), numberParse({ locale })];
          for (const { input, parsed, ...passes } of cases) {
            compared++;
            const isRefused = (passes.isInt && integer(input).length) || (passes.isFloat && float(input).length);
            if (isRefused || parse(input) !== parsed) differences.push(`${locale} ${input}`);
          }
        }
      }
      return { compared, differences };
    }, vectors('laminas-locale-numbers.json'));
    expect(differences).toEqual([]);
    expect(compared).toBeGreaterThan(3000);
  });

  test('a number is written with the marks of the server, whatever data the engine has', async () => {
    await page.goto(server.url);
    const written = await page.run(async () => {
      const { numberFormat } = await load('/sdk/filters.js');
      return ['is_IS', 'ka_GE', 'az', 'de_CH', 'ar'].map((locale) => numberFormat({ locale })(1234.5));
    });
    expect(written).toEqual(['1.234,5', '1\u00a0234,5', '1.234,5', '1’234.5', '١٬٢٣٤٫٥']);
  });
});
