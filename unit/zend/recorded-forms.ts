import { fileURLToPath } from 'node:url';
import { readJson } from '../laminas/recorded-forms.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Each recorded form, with the paths of its PHP file and of its committed export. */
export const recordedForms = readJson(here('forms/cases.json')).map((recorded) => ({
  ...recorded,
  file: here(`forms/${recorded.form}`),
  exportFile: here(`exports/${recorded.form.replace(/php$/, 'json')}`),
}));

/** Generated forms, one on each line, with their exports and ZF1's answers. */
export const generatedFile = here('generated.jsonl');

/** The names of ZF1's own rules and inputs in an export. */
export const ruleNames = (spec) => [...new Set(JSON.stringify(spec).match(/(?<=")Zf1\w+/g))];
