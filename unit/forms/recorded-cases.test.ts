import { describe, expect, it } from 'vitest';
import { allRules, createForm, type FormResult, type FormSpec } from 'xnode-sdk/forms';
import { vectors } from '../support/vectors.js';

interface Case {
  input: unknown;
  values?: unknown;
  errors?: Record<string, string[]>;
}

interface Group {
  title?: string;
  spec: FormSpec;
  kind?: string;
  warns?: boolean;
  only?: string[];
  cases: Case[];
}

function expectAgreement({ valid, values, issues }: FormResult<unknown>, recorded: Case): void {
  const about = JSON.stringify(recorded.input);
  const errors = recorded.errors ?? {};
  expect.soft([...new Set(issues.map(({ name }) => name))].sort(), about).toEqual(Object.keys(errors).sort());
  expect.soft(valid, about).toBe(!recorded.errors);
  if (!recorded.errors) expect.soft(values, about).toEqual(recorded.values);
  for (const { name, code } of issues) expect.soft(errors[name] ?? [], about).toContain(code);
}

describe('each element, without allRules, answers as Laminas did', () => {
  for (const { spec, cases } of vectors('laminas-elements.json') as Group[]) {
    it(JSON.stringify(spec.elements), () => {
      const form = createForm(spec);
      for (const recorded of cases) expectAgreement(form.validate(recorded.input), recorded);
    });
  }
});

describe('each form answers as Laminas did', () => {
  for (const { title, spec, only, cases } of vectors('laminas-forms.json') as Group[]) {
    it(`${title}`, async () => {
      const form = createForm(spec, { rules: allRules });
      for (const recorded of cases) {
        expectAgreement(form.validate(recorded.input, { only }), recorded);
        expectAgreement(await form.validateAsync(recorded.input, { only }), recorded);
      }
    });
  }
});

const foundAndMore = ['laminas-found.json', 'laminas-more.json']
  .flatMap((file) => vectors(file) as Group[])
  .filter(({ kind }) => kind === 'form');

describe('forms on which earlier versions disagreed, or that they could not read, answer as Laminas did', () => {
  for (const { title, spec, only, cases } of foundAndMore.filter(({ warns }) => !warns)) {
    it(`${title}`, () => {
      const form = createForm(spec, { rules: allRules });
      for (const recorded of cases) expectAgreement(form.validate(recorded.input, { only }), recorded);
    });
  }
});

describe('a part of a spec that Laminas ignores is honoured, with a warning', () => {
  for (const { title, spec, cases } of foundAndMore.filter(({ warns }) => warns)) {
    it(`${title}`, () => {
      const form = createForm(spec, { rules: allRules });
      expect(form.warnings).not.toEqual([]);
      const answers = cases
        .map(({ input }) => form.validate(input))
        .map(({ valid, values }) => (valid ? values : undefined));
      expect(answers).not.toEqual(cases.map(({ values }) => values));
    });
  }
});

it('has no warning for a spec that Laminas runs as it is written', () => {
  const groups = ['laminas-elements.json', 'laminas-forms.json'].flatMap((file) => vectors(file) as Group[]);
  expect(groups.flatMap(({ spec }) => createForm(spec, { rules: allRules }).warnings)).toEqual([]);
});
