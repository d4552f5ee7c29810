import { expect, test } from 'vitest';
import { createFilter } from 'xnode-sdk/filters';
import { vectors } from '../support/vectors.js';

interface Group {
  name: string;
  options?: object;
  cases: { input: unknown; output: unknown }[];
}

const groups: Group[] = [
  ...vectors('laminas-filters.json'),
  ...vectors('laminas-more.json').filter(({ kind }) => kind === 'filter'),
];

for (const { name, options, cases } of groups) {
  test(`${name} ${JSON.stringify(options ?? {})} gives what Laminas gave`, () => {
    const run = createFilter(name, options);
    expect(cases.map(({ input }) => ({ input, output: run(input) }))).toEqual(cases);
  });
}
