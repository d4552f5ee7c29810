import type { Binding, BindOptions } from '../binding.js';
import { bindWith } from '../core/bind-with.js';
import { unshadowed } from '../core/controls.js';
import { isBound, type Part, refresh, report } from '../core/page.js';
import { neededParts, type PartName } from '../needed-parts.js';
import { submitAsBefore } from '../parts/existing-page/submit-as-before.js';
import { requestLimits } from '../parts/php-limits.js';
import type { ServerCheckOptions } from '../parts/server-check/server-check.js';
import { widgets } from '../parts/widgets.js';
import { fetchForm, fetchLazy, type Lazy, type SpecWithNeeds } from './fetch-chunks.js';
import { type ScriptOptions, warnOfMistypedOptions } from './script-options.js';

/** A spec as the view helper writes it. */
export type PageSpec = SpecWithNeeds & { page?: ScriptOptions; server_check?: ServerCheckOptions & { id?: string } };

/** The parts that are fetched. Every page has `widgets`, and a page's checkboxes send what they always have. */
type LazyPart = Exclude<PartName, 'widgets' | 'checkboxes'>;

/** Makes a part of what was fetched under its name. Most are parts as they are, and the others take options. */
function toPart(name: LazyPart, lazy: Lazy, spec: PageSpec, options: ScriptOptions): Part {
  const { summary, classes, version } = options;
  switch (name) {
    case 'steps':
      return lazy.steps().attach as Part;
    case 'classNames':
      return lazy.classNames(classes || {}).attach as Part;
    case 'errorSummary': {
      const given = typeof summary === 'object' ? summary : summary === true ? {} : { title: `${summary}` };
      return lazy.errorSummary(given).attach as Part;
    }
    case 'askServer': {
      const { id, ...check } = spec.server_check as NonNullable<PageSpec['server_check']>;
      // A helper that states no version is from before there was advice.
      const more = { ...(id && { id }), ...(version && { advice: '1' }) };
      return lazy.askServer({ ...check, formName: `${spec.name ?? ''}` }, more);
    }
    case 'adoptErrors':
      return lazy.adoptErrors(options);
    case 'explainRules':
      return lazy.explainRules(spec, options.report);
    default:
      return lazy[name];
  }
}

/** Fetches all that a form needs, and gives the function that binds it. */
export async function prepareBinding(
  element: HTMLFormElement,
  spec: PageSpec,
  options: ScriptOptions,
): Promise<() => Binding> {
  const { form, fetched } = await fetchForm(spec, options);
  // The chunk that reads advice has the part that shows it.
  const wishes = {
    ...options,
    serverCheck: spec.server_check,
    hasAdvice: fetched.some((chunk) => 'showAdvice' in chunk),
  };
  const asked = new Set<PartName>(['widgets', 'checkboxes']);
  function fetchMissing(): Promise<Part>[] {
    const needed = neededParts(form, wishes, element);
    const missing = needed.filter((name): name is LazyPart => !asked.has(name) && !!asked.add(name));
    return missing.map(async (name) => toPart(name, (await fetchLazy([name], fetched)) as Lazy, spec, options));
  }

  /** Markup that comes later, such as a file input, may need a part that the form didn't. */
  const lateParts: Part = (page) => ({
    onScan() {
      function attach(part: Part): void {
        if (!isBound(page)) return;
        page.parts.push(...[part(page)].flat());
        refresh(page);
      }
      for (const part of fetchMissing()) part.then(attach).catch((error) => report(page, error));
    },
  });

  const onRefused: BindOptions['onRefused'] = (issues) => {
    unshadowed(element).dispatchEvent(new CustomEvent('xnode:refused', { bubbles: true, detail: { issues } }));
    options.onRefused?.(issues);
  };

  const parts = [submitAsBefore(options), ...(await Promise.all(fetchMissing())), widgets, requestLimits, lateParts];
  return () => {
    warnOfMistypedOptions(options);
    for (const remark of options.remarks ?? []) console.warn(`forms.js: ${remark}`, element);
    return bindWith(parts, element, form, { ...options, onRefused, parts: [] });
  };
}
