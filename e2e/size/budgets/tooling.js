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
  // The target is 15 kB. The binder's core, which every bound form needs, adds 7.7.
  { name: 'five fields, compiled, with bind', source: compiled('bind'), limit: 17_400, without: reading },
  // The target is 25 kB. Beyond the row above, this has the reader (7 kB), forms.js (5) and the care for old pages (2).
  {
    name: 'five fields from the exporter, through forms.js',
    bundle: () => measurePage(exported),
    limit: 32_000,
    without: /browser\/(?!forms\.js|chunks-\w+\/core\.js)/,
  },
];
