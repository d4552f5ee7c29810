import type { FormOptions } from '../../forms/create-form.js';
import type { BindOptions } from '../binding.js';
import type { ClassNamesOptions } from '../parts/class-names.js';
import type { ErrorSummaryOptions } from '../parts/error-summary.js';
import type { ExistingPageOptions } from '../parts/existing-page/options.js';

/** What a page can tell forms.js: by `configure`, and as far as it is data, in the spec's `page` or on a script tag. */
export interface ScriptOptions extends FormOptions, Omit<BindOptions, 'parts'>, ExistingPageOptions {
  /** `true`, a title, or the options of `errorSummary`. */
  summary?: boolean | string | ErrorSummaryOptions;
  classes?: ClassNamesOptions | 'bootstrap' | false;
  steps?: boolean;
}

function readValue(name: string, text: string): unknown {
  if (/^([[{]|(true|false|\d+)$)/.test(text)) return JSON.parse(text);
  if (name === 'skipButtons') return text.split(',');
  return text || true;
}

/** The options in a script tag's `data-` attributes: `data-skip-buttons="abort, back"`, `data-summary`. */
export function readAttributes(script: HTMLScriptElement | undefined): ScriptOptions {
  return Object.fromEntries(
    Object.entries({ ...script?.dataset }).map(([name, text]) => [name, readValue(name, `${text}`)]),
  );
}
