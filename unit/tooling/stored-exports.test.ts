import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { waysIn } from './ways-in.js';

// Users store exports, so those that a release wrote must go on working. The file holds some, with that release's results.
// Add to the file, but don't rewrite it.
const stored = JSON.parse(readFileSync(new URL('../stored/exported-v1.json', import.meta.url), 'utf8'));

describe.each(Object.entries(waysIn))('%s', (_, make) => {
  it.each(stored)('still reads the export of $title', async ({ spec, serverOnly, cases }) => {
    const form = await make(spec);
    expect(form.serverOnly).toEqual(serverOnly);
    for (const { input, faults, values } of cases) {
      const result = form.validate(input);
      expect(result.issues.map(({ name, code, message }) => `${name}: ${code}: ${message}`)).toEqual(faults);
      expect(JSON.parse(JSON.stringify(result.values))).toEqual(values);
    }
  });
});
