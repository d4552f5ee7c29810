import { isArray, isScalar } from '../../php/types.js';
import { type Choice, type Field, flattenChoices } from '../engine/field.js';
import { ownValue } from '../engine/naming.js';
import { rangeAttributes, sharedAttributes, shownText } from './control-attributes.js';
import { controlKind } from './control-kind.js';
import { writeDateSelects } from './date-selects.js';
import { type Attributes, escapeHtml, isSet, tag } from './html.js';
import type { Page } from './page.js';
import type { FieldView } from './view.js';

const asSent = (value: unknown): string => (typeof value === 'boolean' ? `${+value}` : `${value}`);

/** Tells the chosen options. With no value at all, they are those that the spec marks as selected. */
function chooser({ value }: FieldView): (choice: Choice) => boolean {
  const chosen = new Set((isArray(value) ? Object.values(value) : [value]).filter(isScalar).map(asSent));
  return (choice) => (value === undefined ? choice.selected : chosen.has(choice.value));
}

/** The hidden input that sends a value when nothing is chosen. It comes first, so that a choice overrides it. */
function hiddenTwin({ field, name }: FieldView): string {
  const { disabled, form } = field.attributes;
  const isWanted = field.hasHiddenInput && (field.kind !== 'select' || field.multiple);
  return isWanted ? tag('input', { type: 'hidden', name, value: field.uncheckedValue, disabled, form }) : '';
}

function emptyChoice({ options }: Field, page: Page): Choice[] {
  const given = options.empty_option;
  if (given == null) return [];
  const label = isScalar(given) ? given : (ownValue(given, 'label') ?? '');
  const attributes = { disabled: ownValue(given, 'disabled') };
  return [{ value: '', label: page.translate(label), selected: isSet(ownValue(given, 'selected')), attributes }];
}

function select(view: FieldView, shared: Attributes, page: Page): string {
  const isChosen = chooser(view);
  const write = (choice: Choice): string => {
    const { value, label, attributes, choices } = choice;
    return choices
      ? tag('optgroup', { ...attributes, label }, choices.map(write).join(''))
      : tag('option', { ...attributes, value, selected: isChosen(choice) }, escapeHtml(label));
  };
  const choices = [...emptyChoice(view.field, page), ...(view.field.choices ?? [])];
  return tag('select', { ...shared, type: undefined }, choices.map(write).join(''));
}

function choiceList(view: FieldView, shared: Attributes): string {
  const { kind, choices } = view.field;
  const isChosen = chooser(view);
  return flattenChoices(choices)
    .map((choice, index) => {
      const id = index ? view.errorsId.replace(/errors$/, `${index}`) : view.id;
      const input = tag('input', {
        ...shared,
        // On a checkbox, `required` would ask for that very box.
        required: kind === 'radio' && shared.required,
        ...choice.attributes,
        type: kind === 'radio' ? kind : 'checkbox',
        id,
        name: shared.name,
        value: choice.value,
        disabled: isSet(shared.disabled) || choice.attributes.disabled,
        checked: isChosen(choice),
      });
      return tag('label', { for: id }, `${input} ${escapeHtml(choice.label)}`);
    })
    .join('');
}

function control(view: FieldView, page: Page): string {
  const { field, name, value } = view;
  const { label, attributes, checkedValue } = field;
  const kind = controlKind(field);
  const shared = sharedAttributes(view, page);
  if (field.parts) return writeDateSelects(view, shared, page);
  const text = shownText(field, value);
  const input = (type: unknown, more: Attributes): string => tag('input', { ...shared, type, ...more });
  switch (kind) {
    case 'textarea':
      // A parser drops the first line break of a textarea.
      return tag('textarea', { ...shared, type: undefined }, escapeHtml(text ?? '').replace(/^[\r\n]/, '\n$&'));
    case 'select':
      return select(view, shared, page);
    case 'radio':
    case 'multi-checkbox':
      return choiceList(view, shared);
    case 'checkbox': {
      const checked = value === undefined ? attributes.checked : value === true || text === checkedValue;
      return input(kind, { value: checkedValue, checked });
    }
    case 'file':
      return input(kind, {});
    case 'csrf':
      return input('hidden', { value: text });
    case 'captcha':
      return (
        tag('input', { type: 'hidden', name: `${name}[id]`, value: ownValue(attributes.value ?? value, 'id') }) +
        input('text', { name: `${name}[input]`, autocomplete: 'off' })
      );
    case 'button':
      return tag(
        'button',
        { type: 'button', ...shared, value: attributes.value },
        escapeHtml(label || page.translate(text || field.key)),
      );
    case 'submit':
    case 'reset':
      return label
        ? tag('button', { type: kind, ...shared, value: attributes.value ?? label }, escapeHtml(label))
        : input(kind, { value: attributes.value && page.translate(attributes.value) });
    case 'image':
      return input(kind, { alt: attributes.alt ?? label ?? field.key });
  }
  const type = attributes.type ?? kind;
  if (field.holds !== 'list') return input(type, { ...rangeAttributes(view), value: text });
  // An ArrayInput has a control for each of its values.
  const items = isArray(value) && Object.keys(value).length ? Object.values(value) : [undefined];
  return items
    .map((item, index) => {
      const more = index
        ? { id: undefined, 'aria-label': kind === 'hidden' ? undefined : `${label ?? name} ${index + 1}` }
        : {};
      return input(type, { ...more, value: shownText(field, item) });
    })
    .join('');
}

/** A field's control, or its controls if it has one for each choice. */
export const writeControl = (view: FieldView, page: Page): string => hiddenTwin(view) + control(view, page);
