import { expect, test } from 'vitest';
import { createValidator } from 'xnode-sdk/validators';
import { vectors } from '../support/vectors.js';

const later = [...vectors('laminas-more.json'), ...vectors('laminas-found.json')];
const groups = [...vectors('laminas-validators.json'), ...later.filter(({ kind }) => kind === 'validator')];

for (const { name, options, context, cases } of groups) {
  test(`${name} ${JSON.stringify(options ?? {})} gives Laminas's verdicts and codes`, async () => {
    const validator = createValidator(name, options);
    const disagreements = [];
    for (const { input, codes } of cases) {
      const ours = (await validator(input, context)).map(({ code }) => code);
      const agrees = codes.length ? ours.length > 0 && ours.every((code) => codes.includes(code)) : ours.length === 0;
      if (!agrees) disagreements.push({ input, ours, codes });
    }
    expect(disagreements).toEqual([]);
  });
}
