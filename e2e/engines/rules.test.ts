import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as filters from 'xnode-sdk/filters';
import * as forms from 'xnode-sdk/forms';
import * as validators from 'xnode-sdk/validators';
import { serve } from '../../unit/support/loopback.js';
import { vectors } from '../../unit/support/vectors.js';
import { script, site } from '../support/site.js';
import { answerAll } from './answers.js';
import { inEachEngine } from './each-engine.js';

const recorded = (name, kind) => vectors(`laminas-${name}.json`).map((group) => ({ kind, ...group }));
const groupsByFile = {
  validators: recorded('validators', 'validator'),
  filters: recorded('filters', 'filter'),
  elements: recorded('elements', 'form'),
  forms: recorded('forms', 'form'),
  found: recorded('found'),
  more: recorded('more'),
};

const server = await serve(
  site((_, path) =>
    path === '/answers.js' ? script(readFileSync(new URL('answers.js', import.meta.url))) : undefined,
  ),
);
afterAll(() => server.close());

inEachEngine((page) => {
  beforeAll(() => page.goto(server.url));

  // The unit tests hold Node's answers to Laminas's.
  test.each(Object.keys(groupsByFile))('the recorded %s get the answers that they get in Node', async (file) => {
    const expected = await answerAll(groupsByFile[file], { validators, filters, forms });
    const lines = await page.run(async (groups) => {
      const sdk = {};
      for (const name of ['validators', 'filters', 'forms']) sdk[name] = await load(`/sdk/${name}.js`);
      return (await load('/answers.js')).answerAll(groups, sdk);
    }, groupsByFile[file]);
    expect(lines.length).toBeGreaterThan(30);
    expect(lines).toEqual(expected);
  });

  test.each([
    ['de_CH', '1’234.5'],
    ['de_CH', "1'234.5"],
    ['ar', '١٢٫٥'],
    ['is_IS', '1.234,5'],
    ['ka_GE', '1\u00a0234,5'],
  ])('a number in %s, %s, passes whatever data the engine has', async (locale, text) => {
    const codes = await page.run(
      async ([locale, text]) => {
        const { isFloat } = await load('/sdk/validators.js');
        return [text, 'abc'].map((value) => isFloat({ locale })(value).map(({ code }) => code));
      },
      [locale, text],
    );
    expect(codes).toEqual([[], ['notFloat']]);
  });
});
