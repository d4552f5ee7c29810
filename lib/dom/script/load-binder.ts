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
  const check = spec.server_check;
  return [
    !!steps && import('../parts/steps/steps.js').then((part) => part.steps()),
    !!classes && import('../parts/class-names.js').then((part) => part.classNames(classes)),
    !!summary &&
      import('../parts/error-summary.js').then(({ errorSummary }) =>
        errorSummary(summary === true ? {} : typeof summary === 'string' ? { title: summary } : summary),
      ),
    check &&
      import('../parts/server-check/server-check.js').then(({ serverCheck }) =>
        serverCheck({ ...check, formName: `${spec.name ?? ''}` }),
      ),
    adoptErrors !== false &&
      invalid?.length !== 0 &&
      import('../parts/existing-page/server-errors.js').then((part) => ({ attach: part.adoptErrors(invalid) })),
    !!(spec.options && 'wrap_elements' in spec.options && spec.options.wrap_elements) &&
      import('../parts/wrapped-names.js').then(({ wrappedNames }) => ({ attach: wrappedNames })),
    /collection/i.test(types) && import('../parts/rows/rows.js').then(({ rows }) => ({ attach: rows })),
    /(date|time|local)"/i.test(types) && import('../parts/dates.js').then(({ dates }) => ({ attach: dates })),
    /(date|month|time).?select/i.test(types) &&
      import('../parts/date-selects.js').then(({ dateSelects }) => ({ attach: dateSelects })),
    (!!rules || /file/i.test(types)) &&
      import('../parts/slow-rules.js').then(({ slowRules }) => ({ attach: slowRules })),
  ];
}

/** Fetches all that a form needs in one round trip, and gives the function that binds it. */
export async function loadBinder(
  spec: PageSpec,
  options: ScriptOptions,
): Promise<(element: HTMLFormElement) => Binding> {
  const { rules, elements, serverOnly, translator, maxRows } = options;
  const [form, { bindInPage }, parts] = await Promise.all([
    loadForm(spec as FormSpec, { rules, elements, serverOnly, translator, maxRows }),
    import('./binder.js'),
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
