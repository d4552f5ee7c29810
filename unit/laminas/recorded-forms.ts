import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Each recorded form, with the paths of its PHP file and of its committed export. */
export const recordedForms = readJson(here('forms/cases.json')).map((recorded) => ({
  ...recorded,
  file: here(`forms/${recorded.form}`),
  exportFile: here(`exports/${recorded.form.replace(/php$/, 'json')}`),
}));
