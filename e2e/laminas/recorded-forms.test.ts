import { writeFileSync } from 'node:fs';
import { beforeEach, describe, expect, it } from 'vitest';
import { readJson, recordedForms } from '../../unit/laminas/recorded-forms.js';
import { askLaminas, hasLaminas, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const asSets = (lists = {}) => Object.entries(lists).map(([name, list]) => [name, new Set(list)]);
const outcome = ({ values, errors, messages }) => [values, new Map(asSets(errors)), new Map(asSets(messages))];

describe.each(recordedForms)('$form', ({ file, exportFile, cases }) => {
  it('exports as committed, and then still gives the recorded answers', () => {
    const answers = askLaminas({ file, inputs: cases.map(({ input }) => input), exportsFirst: true });
    if (process.env.UPDATE_EXPORTS) writeFileSync(exportFile, JSON.stringify(answers.spec));
    expect(answers.spec).toEqual(readJson(exportFile));
    expect(answers.cases.map(outcome)).toEqual(cases.map(outcome));
  });
});
