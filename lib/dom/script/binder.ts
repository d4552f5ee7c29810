import type { Binding, BindOptions } from '../binding.js';
import { bindWith } from '../core/bind-with.js';
import { unshadowed } from '../core/controls.js';
import { isBound, type Part, refresh, report } from '../core/page.js';
import { lateParts, neededParts, type PartName } from '../needed-parts.js';
import { submitAsBefore } from '../parts/existing-page/submit-as-before.js';
import { invalidEvents } from '../parts/invalid-events.js';
import { plainWording } from '../parts/plain-wording.js';
import type { ServerCheckOptions } from '../parts/server-check/server-check.js';
import { fetchForm, fetchLazy, type Lazy, type SpecWithNeeds } from './fetch-chunks.js';
import { optionNames, type ScriptOptions } from './script-options.js';

/** A spec as the view helper writes it. */
export type PageSpec = SpecWithNeeds & { page?: ScriptOptions; server_check?: ServerCheckOptions & { id?: string } };

/** The parts that are fetched. Every page has the first two, and its checkboxes send what they always have. */
type LazyPart = Exclude<PartName, 'plainWording' | 'invalidEvents' | 'checkboxes'>;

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
    case 'filledFields':
      return lazy.filledFields(options);
    case 'explodedText':
      return lazy.explodedText(spec);
    case 'explainRules':
      return lazy.explainRules(spec, options.report);
    default:
      return lazy[name];
  }
}

/**
 * Fetches what a form can't do without, and gives the function that binds it. That gives the binding, and a promise
 * that the parts which follow have come too.
 */
export async function prepareBinding(
  element: HTMLFormElement,
  spec: PageSpec,
  options: ScriptOptions,
): Promise<() => { binding: Binding; complete: Promise<unknown> }> {
  const { form, fetched } = await fetchForm(spec, options);
  // The chunk that reads advice has the part that shows it.
  const hasAdvice = fetched.some((chunk) => 'showAdvice' in chunk);
  const hasExplode = /explode"/i.test(JSON.stringify(spec));
  const wishes = { ...options, serverCheck: spec.server_check, hasAdvice, hasExplode };
  const asked = new Set<PartName>(['checkboxes']);
  const arrivals: Promise<unknown>[] = [];

  function fetchMissing(except: readonly PartName[]): Promise<Part>[] {
    const needed = neededParts(form, { ...wishes, hasJQuery: 'jQuery' in window }, element);
    const missing = needed.filter((name) => !asked.has(name) && !except.includes(name)) as LazyPart[];
    for (const name of missing) asked.add(name);
    return missing.map(async (name) => toPart(name, (await fetchLazy([name], fetched)) as Lazy, spec, options));
  }

  /** Fetches the late parts, and those that new markup needs, such as a file input that a script has added. */
  const follow: Part = (page) => ({
    onScan() {
      function attach(part: Part): void {
        if (!isBound(page)) return;
        page.parts.push(...[part(page)].flat());
        refresh(page);
      }
      arrivals.push(...fetchMissing([]).map((part) => part.then(attach).catch((error) => report(page, error))));
    },
  });

  const onRefused: BindOptions['onRefused'] = (issues) => {
    unshadowed(element).dispatchEvent(new CustomEvent('xnode:refused', { bubbles: true, detail: { issues } }));
    options.onRefused?.(issues);
  };

  const parts = [
    submitAsBefore(options),
    ...(await Promise.all(fetchMissing(lateParts))),
    plainWording,
    invalidEvents,
    follow,
  ];
  return () => {
    if (Object.keys(options).some((name) => !optionNames.includes(name))) {
      arrivals.push(fetchLazy(['warnOfMistypedOptions']).then((lazy) => lazy.warnOfMistypedOptions(options)));
    }
    for (const remark of options.remarks ?? []) console.warn(`forms.js: ${remark}`, element);
    const binding = bindWith(parts, element, form, { ...options, onRefused, parts: [] });
    return { binding, complete: Promise.allSettled(arrivals) };
  };
}
