// The server gives a list one set of messages. This finds the items that they are about, by validating each alone.
import { validateQuickly } from '../../forms/engine/validate.js';
import { isArray } from '../../php/types.js';
import type { ShownIssue } from '../binding.js';
import { type Control, controlName, isCheckable, optionsOf, wordsOf } from '../core/controls.js';
import { paint } from '../core/messages.js';
import { askParts, type FieldSnapshot, isInForm, type Page, type PageField, type Part } from '../core/page.js';
import { isRefused } from '../core/validate.js';
import { entriesOf, liveData } from '../core/values.js';

interface Item {
  readonly control: Control;
  /** The field's value if this were its only item. */
  readonly alone: unknown;
  /** What the item is called, if a message beside its control wouldn't tell. */
  readonly label: string | undefined;
}

const lastKey = /\[[^[\]]*]$/;

function itemsOf(page: Page, field: PageField): Item[] {
  return field.inputs.flatMap((control): Item[] => {
    const values = entriesOf(page, { ...field, controls: [control] }).map(([, value]) => value);
    if (control.type === 'email' && control.multiple && !field.inputs[1]) {
      return `${values[0]}`.split(',').map((address) => ({ control, alone: address, label: address }));
    }
    function labelOf(value: FormDataEntryValue): string | undefined {
      if (isCheckable(control)) return wordsOf(control.labels?.[0]);
      if (values.length < 2) return undefined;
      return typeof value === 'string' ? wordsOf(optionsOf(control)?.find((each) => each.value === value)) : value.name;
    }
    return values.map((value) => ({ control, alone: [value], label: labelOf(value) }));
  });
}

/** Marks, focuses and names the wrong items of a list, where not all are wrong. */
export const listItems: Part = (page) => {
  /** What each item alone gives, for the lists of files, whose rules may take a while. */
  const fileIssues = new WeakMap<FieldSnapshot, (readonly ShownIssue[])[]>();

  function issuesOfEach(field: PageField, items: Item[]): (readonly ShownIssue[])[] {
    const { name, snapshot, model } = field;
    const known = snapshot && fileIssues.get(snapshot);
    if (known) return known;
    const answers = items.map(({ alone }) => {
      const data = liveData(page, field, alone);
      if (!field.validity) return askParts(page, 'adviceOn', field, data) ?? [];
      return model?.holds === 'files'
        ? page.form.validateField(name, data)
        : validateQuickly(page.form, name, data).issues;
    });
    if (answers.every(Array.isArray)) return answers;
    if (snapshot) {
      fileIssues.set(snapshot, []);
      Promise.all(answers).then(
        (all) => {
          fileIssues.set(snapshot, all);
          if (isInForm(page, field)) paint(page, field);
        },
        // The field's own validation has reported what a rule threw.
        () => {},
      );
    }
    return [];
  }

  /** For each issue, the items that it is about. None means the list as a whole. */
  function blame(field: PageField, issues: readonly ShownIssue[], items: Item[]): Item[][] {
    let each: (readonly ShownIssue[])[] | undefined;
    return issues.map(({ name, code }) => {
      // A server may name the item: `tags[2]`.
      const key = name.length > field.name.length ? lastKey.exec(name)?.[0] : undefined;
      const named =
        key && (items.find(({ control }) => controlName(control).endsWith(key)) ?? items[parseInt(key.slice(1), 10)]);
      if (named) return [named];
      each ??= issuesOfEach(field, items);
      const wrong = items.filter((_, at) => each?.[at]?.some((issue) => issue.code === code));
      return wrong.length < items.length ? wrong : [];
    });
  }

  return {
    // `tags[0]` and `tags[1]` are one field, as `tags[]` is.
    fieldNameOf(name) {
      const list = name.replace(lastKey, '');
      const holds = list === name ? undefined : page.form.field(list)?.holds;
      const isList = holds === 'list' || holds === 'files' || (/string|any/.test(`${holds}`) && /\[\d+]$/.test(name));
      return isList ? list : undefined;
    },
    splitValue: (value) => (isArray(value) ? Object.values(value) : undefined),
    pointToItems(field, issues) {
      const { inputs, model, validity } = field;
      field.culprits = undefined;
      if (!issues[0] || model?.kind.endsWith('-select')) return undefined;
      const items = itemsOf(page, field);
      if (!items[1]) return undefined;
      const isBrowsers = !validity && issues === field.issues;
      const blamed = isBrowsers ? [] : blame(field, issues, items);
      const culprits = inputs.filter((control) =>
        isBrowsers
          ? isRefused(page, control)
          : blamed.some((wrong) => !wrong[0] || wrong.some((item) => item.control === control)),
      );
      if (culprits[0] && culprits.length < inputs.length) {
        field.culprits = culprits;
        for (const control of inputs) if (validity && !culprits.includes(control)) control.setCustomValidity?.('');
      }
      return issues.map(({ message }, at) => {
        const labels = blamed[at]?.flatMap(({ label }) => label ?? []).join(', ');
        return labels ? `${labels}: ${message}` : message;
      });
    },
  };
};
