import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { asPageData, disagreements } from '../../unit/laminas/agreement.js';
import { readJson } from '../../unit/laminas/recorded-forms.js';
import { recordedForms } from '../../unit/zend/recorded-forms.js';
import { askZend, hasWholeZend, hasZend, withoutWholeZend, withoutZend } from './zend.js';

const needWholeZend = ['join-the-club.php', 'locale-and-translator.php', 'upload.php'];

const asSets = (lists = {}) => Object.entries(lists).map(([name, list]) => [name, new Set(list)]);
const outcome = ({ values, errors, messages }) => [values, new Map(asSets(errors)), new Map(asSets(messages))];

describe.each(recordedForms)('$form', (recorded) => {
  it('exports alike before and after render(), and then still gives the recorded answers', async ({ skip }) => {
    if (needWholeZend.includes(recorded.form)) skip(!hasWholeZend, withoutWholeZend);
    skip(!hasZend, withoutZend);
    const inputs = recorded.cases.map(({ input }) => input);
    const { spec, afterRender, cases } = askZend({ code: `$build = require '${recorded.file}';`, inputs });
    if (process.env.UPDATE_EXPORTS) writeFileSync(recorded.exportFile, JSON.stringify(spec));
    expect(afterRender).toEqual(spec);
    expect(cases.map(outcome)).toEqual(recorded.cases.map(outcome));

    // The forks differ in the top-level domains that take letters beyond ASCII.
    const comparable = (each) => JSON.stringify(each, (key, value) => (key === 'idnTlds' ? '' : value));
    expect(JSON.parse(comparable(spec))).toEqual(JSON.parse(comparable(readJson(recorded.exportFile))));
    const form = createForm(spec, { rules: allRules });
    for (const answer of recorded.cases) {
      expect(disagreements(await form.validateAsync(asPageData(answer.input)), answer, recorded)).toEqual([]);
    }
  });
});
