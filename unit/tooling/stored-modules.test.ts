import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as runtime from '../../lib/tooling/compiled/v1.js';
import { asPageData } from '../laminas/agreement.js';
import { runModule } from './ways-in.js';

// Users commit compiled modules, so those that a release wrote must go on working. The file holds the names that it could
// import, and modules that it wrote from recorded specs, with their results then. Add to the file, but don't rewrite it.
const stored = JSON.parse(readFileSync(new URL('../stored/compiled-v1.json', import.meta.url), 'utf8'));

it('still exports every name that a compiled module may import', () => {
  expect(Object.keys(runtime)).toEqual(expect.arrayContaining(stored.names));
});

it.each(stored.modules)('still runs the module for $title', async ({ source, cases }) => {
  const { default: form } = await runModule(source);
  for (const { input, faults, values } of cases) {
    const result = await form.validateAsync(asPageData(input));
    expect(result.issues.map(({ name, code }) => `${name}: ${code}`)).toEqual(faults);
    expect(JSON.parse(JSON.stringify(result.values))).toEqual(values);
  }
});
