import { withAttributeRules } from '../../forms/attribute-rules.js';
import type { ElementEntry, ElementSpec, FormSpec } from '../../forms/spec.js';
import { parseFieldName } from '../../php/field-name.js';
import { type Control, fieldName, unshadowed } from '../core/controls.js';
import { toTemplate } from '../parts/rows/collection.js';
import { readControls } from './read-controls.js';

/** The controls that share a name, or the branches under it. */
interface Branch {
  controls: Control[];
  children: Map<string, Branch>;
}

/** A template's stand-in for a row's key, such as `__index__` or `{{row}}`. */
const isPlaceholder = (key: string): boolean => /^(__.+__|[{%$@#].*)$/.test(key);
const isRowKey = (key: string): boolean => /^\d*$/.test(key) || isPlaceholder(key);

function templateControls(parent: ParentNode, document: Document): Element[] {
  return [...parent.querySelectorAll('[data-template]')].flatMap((element) => {
    const blank = document.importNode(toTemplate(element).content, true);
    return [...blank.querySelectorAll('[name]'), ...templateControls(blank, document)];
  });
}

function toEntries(children: Branch['children']): ElementEntry[] {
  return [...children].map(([name, branch]) => ({ spec: { name, ...toElement(branch) } }));
}

function toElement({ controls, children }: Branch): ElementSpec {
  const keys = [...children.keys()];
  if (keys.length === 0) return readControls(controls);
  if (!keys.every(isRowKey)) return { type: 'fieldset', elements: toEntries(children) };

  const placeholder = keys.find(isPlaceholder);
  const options = {
    count: children.get('')?.controls.length ?? keys.length - (placeholder ? 1 : 0),
    target_element: toElement(children.get(placeholder ?? (keys[0] as string)) as Branch),
    ...(placeholder && { should_create_template: true, template_placeholder: placeholder }),
  };
  return { type: 'collection', options };
}

/**
 * Builds a spec from a form's markup, for a page that has no JSON spec. It holds what the controls' types and
 * attributes say. Rules that the server keeps to itself leave no trace in markup, and so none here.
 *
 * @example
 * ```ts no-run
 * import { bindForm, readSpec } from 'xnode-sdk/dom';
 * import { createForm } from 'xnode-sdk/forms';
 *
 * const element = document.forms[0]!;
 * bindForm(element, createForm(readSpec(element)));
 * ```
 */
export function readSpec(element: HTMLFormElement): FormSpec {
  const form = element && unshadowed(element);
  if (form?.localName !== 'form') throw new TypeError('readSpec needs a <form> element.');

  const root: Branch = { controls: [], children: new Map() };
  for (const control of [...form.elements, ...templateControls(form, form.ownerDocument)] as Control[]) {
    if (!control.matches('input,select,textarea,button') || /reset|button|image/.test(control.type)) continue;
    // These make one list under a name that ends in `[]`. Any other control is a row of its own.
    const isList = control.matches('[type=checkbox],[type=file],select[multiple]');
    let branch = root;
    for (const key of parseFieldName(isList ? fieldName(control.name) : control.name)) {
      const child = branch.children.get(key) ?? { controls: [], children: new Map() };
      branch.children.set(key, child);
      branch = child;
    }
    branch.controls.push(control);
  }
  return withAttributeRules({ elements: toEntries(root.children) });
}
