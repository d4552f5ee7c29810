import { compileForm } from 'xnode-sdk/compile';
import exported from '../five-fields.export.json' with { type: 'json' };
import spec from '../five-fields.form.json' with { type: 'json' };
import { measurePage } from '../page-scripts.js';

/** A compiled module's text with only these exports, as an application that imports just those would bundle it. */
const compiled = (...names) =>
  compileForm(spec).replace(/^export (?=function (\w+))/gm, (keyword, name) => (names.includes(name) ? keyword : ''));

const reading = /forms\/spec|pcre\/translate|php\/dates|node_modules/;

export const budgets = [
  { name: 'five fields, compiled', source: compiled(), limit: 9_000, without: reading },
  // The target is 15 kB. The binder's core alone adds more than 7.
  { name: 'five fields, compiled, with bind', source: compiled('bind'), limit: 17_300, without: reading },
  // The target is 25 kB. Beyond the row above, this has the reader, the names of all rules and the care for old pages.
  {
    name: 'five fields from the exporter, through forms.js',
    bundle: () => measurePage(exported),
    limit: 35_000,
    without: /patterns|hand-written|dates|hosts|files/,
  },
];
