import { adviceFor } from '../../forms/engine/advice.js';
import type { ShownIssue } from '../binding.js';
import { paint } from '../core/messages.js';
import { type FieldSnapshot, isInForm, type PageField, type Part } from '../core/page.js';
import { isHalfTyped, toReadable } from '../core/validate.js';
import { isOff, liveData } from '../core/values.js';

/**
 * Shows what the rules find that the application might relax. Advice is only ever displayed: it is no issue of a field,
 * so neither a submit nor the Constraint Validation API knows of it.
 */
export const showAdvice: Part = (page) => {
  const left = new WeakSet<PageField>();
  /** The answers of asynchronous rules, each for one value of a field. */
  const answers = new WeakMap<FieldSnapshot, readonly ShownIssue[]>();

  function adviceOf(field: PageField): readonly ShownIssue[] {
    const snapshot = field.snapshot as FieldSnapshot;
    const answer = answers.get(snapshot) ?? adviceFor(page.form, field.name, liveData(page, field));
    if (!(answer instanceof Promise)) return answer;
    answers.set(snapshot, []);
    answer.then((advice) => {
      answers.set(snapshot, advice);
      if (field.snapshot === snapshot && isInForm(page, field)) paint(page, field);
    });
    return [];
  }

  return {
    onFresh: (field) => void left.delete(field),
    onLeave(field) {
      left.add(field);
      if (!field.issues[0] && adviceOf(field)[0]) paint(page, field);
    },
    adviceOn(field, data) {
      if (data) {
        const advice = adviceFor(page.form, field.name, data);
        return Array.isArray(advice) ? advice : undefined;
      }
      // Where the browser objects too, the application's own words are the better ones.
      const isDue = field.issues[0] ? !field.validity && !isHalfTyped(field) : left.has(field);
      if (!isDue || !field.shown || !field.snapshot || page.options.validate === false || isOff(field)) {
        return undefined;
      }
      const advice = adviceOf(field);
      return advice[0] && advice.map((issue) => toReadable(page, issue, field));
    },
  };
};
