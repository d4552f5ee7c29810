import type { Binding, BindPart } from '../binding.js';
import type { ServerCheckOptions } from '../parts/server-check/server-check.js';
import { bindInPage } from './binder.js';
import { fetchForm, fetchLazy, type Lazy, type SpecWithNeeds } from './fetch-chunks.js';
import type { ScriptOptions } from './script-options.js';

/** A spec as the view helper writes it. */
export type PageSpec = SpecWithNeeds & { page?: ScriptOptions; server_check?: ServerCheckOptions };

/** Fetches all that a form needs, and gives the function that binds it. */
export async function loadBinder(
  spec: PageSpec,
  options: ScriptOptions,
): Promise<(element: HTMLFormElement) => Binding> {
  const types = `${JSON.stringify(spec).match(/"type":"[^"]*"/g)}`;
  const { summary, classes, steps, rules, adoptErrors, invalid } = options;
  const hasDates = /(date|time|local)"/i.test(types);
  const check = spec.server_check;
  const makers: { [Name in keyof Lazy]?: ((part: Lazy[Name]) => BindPart) | false | undefined } = {
    steps: !!steps && ((part) => part()),
    classNames: !!classes && ((part) => part(classes)),
    errorSummary:
      !!summary && ((part) => part(summary === true ? {} : typeof summary === 'string' ? { title: summary } : summary)),
    serverCheck: check && ((part) => part({ ...check, formName: `${spec.name ?? ''}` })),
    adoptErrors: adoptErrors !== false && invalid?.length !== 0 && ((part) => ({ attach: part(invalid) })),
    wrappedNames: !!Object(spec.options).wrap_elements && ((attach) => ({ attach })),
    rows: /collection/i.test(types) && ((attach) => ({ attach })),
    keepBrowserDates: hasDates && ((attach) => ({ attach })),
    dates: hasDates && ((attach) => ({ attach })),
    dateSelects: /(date|month|time).?select/i.test(types) && ((attach) => ({ attach })),
    slowRules: (!!rules || /file/i.test(types)) && ((attach) => ({ attach })),
  };
  const names = (Object.keys(makers) as (keyof Lazy)[]).filter((name) => makers[name]);
  const { form, fetched } = await fetchForm(spec, options);
  const loaded = await fetchLazy(names, fetched);
  const parts = (): BindPart[] => names.map((name) => (makers[name] as (part: unknown) => BindPart)(loaded[name]));
  return (element) => bindInPage(element, form, parts(), options);
}
