import type { FormOptions } from '../../forms/create-form.js';
import type { BindOptions } from '../binding.js';
import type { ClassNamesOptions } from '../parts/class-names.js';
import type { ErrorSummaryOptions } from '../parts/error-summary.js';
import { type ExistingPageOptions, existingPageOptions } from '../parts/existing-page/submit-as-before.js';
import type { ReportLine } from '../parts/explain-rules.js';
import type { LimitOptions } from '../parts/php-limits.js';

/** What a page can tell forms.js: by `configure`, and as far as it is data, in the spec's `page` or on a script tag. */
export interface ScriptOptions extends FormOptions, Omit<BindOptions, 'parts'>, ExistingPageOptions, LimitOptions {
  /** `true`, a title, or the options of `errorSummary`. */
  summary?: boolean | string | ErrorSummaryOptions;
  classes?: ClassNamesOptions | 'bootstrap' | false;
  steps?: boolean;
  /** Tells the console what is enforced, advised or left to the server for each field, and why. */
  debug?: boolean;
  /** From the view helper: the exporter's report for `debug`, its remarks for the console, and its version. */
  report?: readonly ReportLine[];
  remarks?: readonly string[];
  version?: string;
}

/** The options that can be written as data, and so in an attribute. */
const dataOptions: string[] = [
  ...existingPageOptions,
  ...['summary', 'classes', 'steps', 'debug', 'limits', 'limitMessages'],
  ...['failureMessage', 'debounce', 'validate', 'serverOnly', 'maxRows'],
];

export const optionNames: string[] = [
  ...dataOptions,
  ...['rules', 'elements', 'translator', 'report', 'remarks', 'version'],
  ...['onSubmit', 'onRefused', 'onVerdict', 'onError'],
  // The attribute that makes a tag a spec, and the mark that forms.js puts on it.
  ...['formRules', 'xnodeBound'],
];

function readValue(name: string, text: string): unknown {
  if (/^\d+$/.test(text)) return +text;
  if (/^([[{]|(true|false)$)/.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // A title may start with a bracket. Anything else is a mistake, which the option's own check reports.
    }
  }
  return name === 'skipButtons' ? text.split(',') : text || true;
}

/** The options in a script tag's `data-` attributes: `data-skip-buttons="abort, back"`, `data-summary`. */
export function readAttributes(script: HTMLScriptElement | undefined): ScriptOptions {
  const given = Object.entries({ ...script?.dataset });
  const own = given.filter(([name]) => dataOptions.includes(name) || !optionNames.includes(name));
  return Object.fromEntries(own.map(([name, text]) => [name, readValue(name, `${text}`)]));
}
