import { expect, test } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { loadForm } from 'xnode-sdk/forms/load';
import { validate } from 'xnode-sdk/validators';
import { ruleKey } from '../../lib/rules/rule-name.js';
import { vectors } from '../support/vectors.js';
import { everyRule } from './every-rule.js';

const namesByClass: Record<string, string[]> = vectors('laminas-validator-names.json');

const onServer = /\\(Csrf|DateTime|(No)?RecordExists|(Not)?Exists|Upload|HostWithPublicIPv4Address)$/;

const specWith = (...validators: object[]) => ({ input_filter: { x: { continue_if_empty: true, validators } } });

test('the recorded list is whole', () => {
  expect(Object.keys(namesByClass).length).toBeGreaterThan(60);
  expect(Object.values(namesByClass).flat().length).toBeGreaterThan(300);
});

test.each(Object.entries(namesByClass))('%s runs or is left to the server, by each name', async (className, names) => {
  const key = ruleKey(className);
  const [, options] = everyRule.find(([name]) => key === ruleKey(name) || key === `file${ruleKey(name)}`) ?? [];
  const spec = specWith(...names.map((name) => ({ name, options })));
  for (const form of [createForm(spec, { rules: allRules }), await loadForm(spec)]) {
    expect(form.serverOnly.map(({ rule }) => rule)).toEqual(onServer.test(className) ? names : []);
  }
  if (onServer.test(className)) return;
  for (const value of ['-', [[]]]) {
    const expected = await validate(className, value, options);
    for (const name of names) expect(await validate(name, value, options), name).toEqual(expected);
  }
});

test.each([
  ['PostCode', { locale: 'de_DE' }],
  ['PhoneNumber', { country: 'DE' }],
  ['File\\Hash', { algorithm: 'whirlpool', hash: '00' }],
  ['Laminas\\Validator\\UndisclosedPassword', {}],
])('%s with %j is listed by a form, and throws outside one', (name, options) => {
  const form = createForm(specWith({ name, options }), { rules: allRules });
  expect(form.serverOnly).toEqual([{ name: 'x', rule: name }]);
  expect(form.validate({ x: 'anything' }).valid).toBe(true);
  expect(() => validate(name, 'anything', options)).toThrow('only a server can run this rule');
});

test('a rule of the server’s inside Explode or a chain is listed, and the rest runs', () => {
  const theirs = { name: 'App\\Taken', server_only: true };
  const links = [{ ...theirs, break_chain_on_failure: true }, { name: 'Digits' }];
  const form = createForm(
    specWith(
      { name: 'Explode', options: { validator: theirs } },
      { name: 'ValidatorChain', options: { validators: links } },
    ),
    { rules: allRules },
  );
  expect(form.serverOnly.map(({ rule }) => rule)).toContain('App\\Taken');
  expect(form.validate({ x: '1' }).valid).toBe(true);
  expect(form.validate({ x: 'a' }).issues).toMatchObject([{ code: 'notDigits' }]);
});
