import type { Binding } from '../binding.js';
import { unshadowed } from '../core/controls.js';
import type { Step, StepResult } from '../parts/steps/validate-step.js';
import { type PageSpec, prepareBinding } from './binder.js';
import { fetchLazy } from './fetch-chunks.js';
import { readAttributes, type ScriptOptions } from './script-options.js';

/** What forms.js offers the page's scripts: as its exports, and as `window.xnodeForms`. */
export interface PageForms {
  /** A form's binding, once it has one. Fails if the form holds no spec, or can't be bound. */
  bindingOf(element: HTMLFormElement): Promise<Binding>;
  /** Gives options to one form, or to all. Forms that are bound already are bound anew, and keep their binding. */
  configure(options: ScriptOptions, element?: HTMLFormElement): void;
  /** As `validateStep` of `xnode-sdk/dom`. */
  validateStep(binding: Binding, step: Step): Promise<StepResult>;
}

/** A form that holds a spec. */
interface Entry {
  readonly script: HTMLScriptElement;
  /** The spec's text when the form was last bound. */
  text?: string;
  /** The same object however often the form is bound anew, since the page's scripts may hold it. */
  binding?: Binding;
  /** The latest attempt to bind it. */
  attempt?: Promise<Binding> | undefined;
}

/** Set on a spec's tag. A library that redraws a form in place takes it off, along with all else that a binding added. */
const boundMark = 'data-xnode-bound';

/** Later options win, but rules add up, since several scripts may each bring some. */
const merge = (earlier: ScriptOptions | undefined, later: ScriptOptions | undefined): ScriptOptions => ({
  ...earlier,
  ...later,
  ...(earlier?.rules && later?.rules && { rules: [earlier.rules, later.rules].flat() }),
});

/** Binds each form of a document that holds a spec, now or later. `tag` is the script tag with the page's options. */
export function watchForms(root: Document, tag: HTMLScriptElement | undefined): PageForms {
  const document = unshadowed(root);
  const entries = new Map<HTMLFormElement, Entry>();
  const strays = new WeakSet<HTMLScriptElement>();
  const configured = new WeakMap<HTMLFormElement | Document, ScriptOptions>();
  const parsed = new Promise((resolve) => {
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', resolve);
    else resolve(undefined);
  });

  async function load(element: HTMLFormElement, script: HTMLScriptElement) {
    await parsed;
    const spec: PageSpec = JSON.parse(script.text);
    const sources = [
      readAttributes(tag),
      readAttributes(script),
      spec.page,
      configured.get(document),
      configured.get(element),
    ];
    return prepareBinding(element, spec, sources.reduce(merge) as ScriptOptions);
  }

  function bind(element: HTMLFormElement, entry: Entry): void {
    entry.text = entry.script.text;
    entry.script.setAttribute(boundMark, '');
    const attempt: Promise<Binding> = load(element, entry.script).then((bindIt) => {
      if (entry.attempt !== attempt) return bindingOf(element);
      const isFirst = !entry.binding;
      entry.binding?.destroy();
      const bound = bindIt();
      const binding = Object.assign(entry.binding ?? {}, bound.binding);
      entry.binding = binding;
      const event = new CustomEvent('xnode:bound', { bubbles: true, detail: { binding } });
      if (isFirst) unshadowed(element).dispatchEvent(event);
      return bound.complete.then(() => binding);
    });
    entry.attempt = attempt;
    attempt.catch((error) => {
      if (entry.attempt === attempt)
        console.error('forms.js could not bind a form, so only the server validates it.', element, error);
    });
  }

  function look(): void {
    const found = new Map<HTMLFormElement, HTMLScriptElement>();
    for (const script of document.scripts) {
      if (!script.hasAttribute('data-form-rules') || strays.has(script)) continue;
      const element = script.closest('form');
      if (element) found.set(element, script);
      else {
        strays.add(script);
        console.error('forms.js found a spec that is in no <form>. Put it after the opening tag.', script);
      }
    }
    for (const [element, entry] of entries) {
      if (found.get(element) === entry.script) continue;
      entry.binding?.destroy();
      entry.attempt = undefined;
      entries.delete(element);
    }
    for (const [element, script] of found) {
      const entry = entries.get(element) ?? { script };
      if (entry.text === script.text && script.hasAttribute(boundMark)) continue;
      // The old rules must not judge the new markup while the new ones load.
      entry.binding?.destroy();
      entries.set(element, entry);
      bind(element, entry);
    }
  }

  async function bindingOf(element: HTMLFormElement): Promise<Binding> {
    await parsed;
    look();
    const attempt = entries.get(element)?.attempt;
    if (attempt) return attempt;
    throw new TypeError('bindingOf needs a <form> that is in the page and holds a <script data-form-rules>.');
  }

  new MutationObserver(look).observe(root, {
    childList: true,
    subtree: true,
    characterData: true,
    attributeFilter: [boundMark],
  });
  look();
  return {
    bindingOf,
    configure(options, only) {
      configured.set(only ?? document, merge(configured.get(only ?? document), options));
      for (const [element, entry] of entries) if (element === (only ?? element)) bind(element, entry);
    },
    validateStep: async (binding, step) => (await fetchLazy(['validateStep'])).validateStep(binding, step),
  };
}
