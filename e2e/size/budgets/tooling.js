import { readdirSync, readFileSync } from 'node:fs';
import { compileForm } from 'xnode-sdk/compile';
import exported from '../five-fields.export.json' with { type: 'json' };
import spec from '../five-fields.form.json' with { type: 'json' };
import { measurePages } from '../page-scripts.js';

/** A compiled module's text with only these exports, as an application that imports just those would bundle it. */
const compiled = (...names) =>
  compileForm(spec).replace(/^export (?=function (\w+))/gm, (keyword, name) => (names.includes(name) ? keyword : ''));

/** The weight of the middle one among the recorded forms that are written as classes. */
async function medianRecorded() {
  const folder = new URL('../../../unit/laminas/exports/', import.meta.url);
  const specs = readdirSync(folder).map((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')));
  const weights = await measurePages(specs);
  return weights.sort((a, b) => a.bytes - b.bytes)[Math.floor(weights.length / 2)];
}

const reading = /forms\/spec|pcre\/translate|php\/dates|node_modules/;

export const budgets = [
  { name: 'five fields, compiled', source: compiled(), limit: 9_000, without: reading },
  { name: 'five fields, compiled, with bind', source: compiled('bind'), limit: 18_200, without: reading },
  {
    name: 'five fields from the exporter, through forms.js',
    bundle: async () => (await measurePages([exported]))[0],
    limit: 27_800,
    without: /chunks-/,
  },
  { name: 'the median recorded form, through forms.js', bundle: medianRecorded, limit: 32_000, without: /zend/ },
];
