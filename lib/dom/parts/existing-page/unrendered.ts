import type { Field } from '../../../forms/engine/field.js';
import type { FormResult } from '../../../forms/engine/form.js';
import { nameChain } from '../../core/controls.js';
import type { Hooks } from '../../core/hooks.js';
import { fieldFor, toPageName } from '../../core/notices.js';
import type { Page } from '../../core/page.js';
import { amendResults } from '../amend-results.js';

const leavesOf = (field: Field): Field[] => (field.fields[0] ? field.fields.flatMap(leavesOf) : [field]);

/** Leaves to the server the fields that the view doesn't render, whose values a controller may well supply. */
export function leaveUnrendered(page: Page): Partial<Hooks> {
  const warned = new Set<string>();
  function warn(name: string): void {
    // A button that wasn't pressed is not the view's omission.
    if (warned.has(name) || page.dom.elements.namedItem(name)) return;
    warned.add(name);
    console.warn(`The form has no control for its required field "${name}", so that field is left to the server.`);
  }

  /** Returns a test for whether a field or group is in the page. A collection with no rows is, if it has a slot. */
  function renderedTest(): (name: string) => boolean {
    const groups = new Set([...page.fields.keys()].flatMap(nameChain));
    const isEmptyCollection = (name: string) => page.slots.has(name) && !!page.form.field(name)?.row;
    return (given) => {
      const name = toPageName(page, given);
      return !name || groups.has(name) || !!fieldFor(page, name) || isEmptyCollection(name);
    };
  }

  amendResults(page, (result) => {
    const isRendered = renderedTest();
    for (const { name } of result.issues) if (!isRendered(name)) warn(name);
    const issues = result.issues.filter(({ name }) => isRendered(name));
    return { ...result, issues, valid: !issues[0] } as FormResult;
  });

  return {
    onStart() {
      const isRendered = renderedTest();
      for (const { name, required, row } of page.form.fields.flatMap(leavesOf)) {
        if (!required || row || isRendered(name)) continue;
        // It may be outside the validation group, or inside an optional fieldset.
        const issues = page.form.validateField(name, {});
        if (Array.isArray(issues) && issues[0]) warn(name);
      }
    },
  };
}
