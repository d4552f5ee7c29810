import { loadForm } from '../../forms/load.js';
import type { FormSpec } from '../../forms/spec.js';
import type { Binding, BindPart } from '../binding.js';
import type { ServerCheckOptions } from '../parts/server-check/server-check.js';
import type { ScriptOptions } from './script-options.js';

/** A spec as the view helper writes it. */
export type PageSpec = FormSpec & { page?: ScriptOptions; server_check?: ServerCheckOptions };

/** Fetches the parts that a form needs. They are told from the spec's text, so that they can come with its rules. */
function loadParts(spec: PageSpec, options: ScriptOptions): (Promise<BindPart> | false | undefined)[] {
  const types = `${JSON.stringify(spec).match(/"type":"[^"]*"/g)}`;
  const { summary, classes, steps, rules, adoptErrors, invalid } = options;
  const hasDates = /(date|time|local)"/i.test(types);
  const check = spec.server_check;
  return [
    !!steps && import('../parts/steps/steps.js').then((module) => module.steps()),
    !!classes && import('../parts/class-names.js').then((module) => module.classNames(classes)),
    !!summary &&
      import('../parts/error-summary.js').then((module) =>
        module.errorSummary(summary === true ? {} : typeof summary === 'string' ? { title: summary } : summary),
      ),
    check &&
      import('../parts/server-check/server-check.js').then((module) =>
        module.serverCheck({ ...check, formName: `${spec.name ?? ''}` }),
      ),
    adoptErrors !== false &&
      invalid?.length !== 0 &&
      import('../parts/existing-page/server-errors.js').then((module) => ({ attach: module.adoptErrors(invalid) })),
    !!(spec.options && 'wrap_elements' in spec.options && spec.options.wrap_elements) &&
      import('../parts/wrapped-names.js').then((module) => ({ attach: module.wrappedNames })),
    /collection/i.test(types) && import('../parts/rows/rows.js').then((module) => ({ attach: module.rows })),
    hasDates &&
      import('../parts/existing-page/browser-dates.js').then((module) => ({ attach: module.keepBrowserDates })),
    hasDates && import('../parts/dates.js').then((module) => ({ attach: module.dates })),
    /(date|month|time).?select/i.test(types) &&
      import('../parts/date-selects.js').then((module) => ({ attach: module.dateSelects })),
    (!!rules || /file/i.test(types)) &&
      import('../parts/slow-rules.js').then((module) => ({ attach: module.slowRules })),
  ];
}

/** Fetches all that a form needs in one round trip, and gives the function that binds it. */
export async function loadBinder(
  spec: PageSpec,
  options: ScriptOptions,
): Promise<(element: HTMLFormElement) => Binding> {
  const { rules, elements, serverOnly, translator, maxRows } = options;
  const [form, bindInPage, parts] = await Promise.all([
    loadForm(spec as FormSpec, { rules, elements, serverOnly, translator, maxRows }),
    import('./binder.js').then((module) => module.bindInPage),
    Promise.all(loadParts(spec, options)),
  ]);
  return (element) =>
    bindInPage(
      element,
      form,
      parts.filter((part) => !!part),
      options,
    );
}
