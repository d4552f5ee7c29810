import { expect } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { asPageData, disagreements, inAnyRow } from '../../unit/laminas/agreement.js';
import { askLaminas } from './laminas.js';

/** PHP for a function that builds a form of text fields, from an input filter's array. */
export const formOf = (inputs) => `return function () {
  $form = new Form('test');
  $inputs = [${inputs}];
  foreach (array_keys($inputs) as $name) $form->add(['name' => (string) $name]);
  return $form->setInputFilter((new Laminas\\InputFilter\\Factory())->createInputFilter($inputs));
};`;

/**
 * Holds the page to Laminas on one form. Laminas must accept each of `accepted` and refuse each of `refused`, and the
 * page must agree outside `serverOnly`, which must be just what the page and the report list.
 */
export async function expectAgreement({ accepted = [], refused = [], serverOnly = [], secrets = [], rules, ...job }) {
  const { spec, report, cases } = askLaminas({ exportsFirst: true, ...job, inputs: [...accepted, ...refused] });
  expect(cases.map(({ values, threw }) => threw ?? Boolean(values))).toEqual([
    ...accepted.map(() => true),
    ...refused.map(() => false),
  ]);

  const form = createForm(spec, { rules: [allRules, rules ?? {}] });
  expect(form.warnings).toEqual([]);
  expect(new Set(form.serverOnly.map(({ name }) => inAnyRow(name)))).toEqual(new Set(serverOnly));
  expect(new Set(report.map(({ field }) => field))).toEqual(new Set(serverOnly));
  for (const answer of cases) {
    const result = await form.validateAsync(asPageData(answer.input));
    expect(disagreements(result, answer, { serverOnly }), JSON.stringify(answer)).toEqual([]);
  }

  const text = JSON.stringify(spec);
  expect(['.php', 'xnode-laminas-', ...secrets].filter((secret) => text.includes(secret))).toEqual([]);
  return { spec, report, form };
}
