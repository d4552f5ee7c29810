// What the controls hold, read as the server will read it, and written from the server's formats.
import { nestEntries } from '../../form-data/from-form-data.js';
import { parseFieldName } from '../../php/field-name.js';
import { nestFields } from '../../php/nest-fields.js';
import { isArray } from '../../php/types.js';
import type { Submission } from '../binding.js';
import { type Control, controlName, isCheckable, isCustom, isDisabled, isWithin, optionsOf } from './controls.js';
import { askParts, type FieldTree, listen, type Page, type PageField, toPageName } from './page.js';

type Entry = [name: string, value: FormDataEntryValue];

/** The name under which the server files what a control of this name sends. */
export const serverNameOf = (page: Page, name: string): string => askParts(page, 'serverNameOf', name) ?? name;

/** An entry as the server will get it. */
function toServerEntry(page: Page, [name, value]: Entry): Entry {
  if (typeof value !== 'string') return [name, value];
  return [name, askParts(page, 'toServer', value, serverNameOf(page, name)) ?? value.replace(/\r\n?|\n/g, '\r\n')];
}

/** What one control sends, unless it is a custom element. */
export function valuesOf(control: Control): FormDataEntryValue[] {
  if (isDisabled(control) || (isCheckable(control) && !control.checked)) return [];
  if (control.type === 'file') return [...(control.files ?? [])];
  const chosen = optionsOf(control)?.filter((option) => option.selected && !option.matches(':disabled'));
  return (chosen ?? [control]).map(({ value }) => value);
}

/** What a custom element gave to `setFormValue` shows nowhere but among the whole form's entries. */
function customEntries(page: Page, { name }: PageField): Entry[] {
  const { collecting, acting } = page;
  page.acting = 'peek';
  const entries = [...(collecting?.eventPhase ? collecting.formData : new FormData(page.element))];
  page.acting = acting;
  return entries.filter(([key]) => isWithin(serverNameOf(page, key), name));
}

/** The names and values that a field sends. */
export function entriesOf(page: Page, field: PageField): Entry[] {
  const entries = field.controls.some(isCustom)
    ? customEntries(page, field)
    : field.controls.flatMap((control) => valuesOf(control).map((value): Entry => [controlName(control), value]));
  return entries.map((entry) => toServerEntry(page, entry));
}

/** Whether a field takes no part in the form. */
export const isOff = ({ inputs, controls }: PageField): boolean => (inputs[0] ? inputs : controls).every(isDisabled);

/** One field's value as the server will read it, or undefined when it sends none. */
export function readField(page: Page, field: PageField): unknown {
  // What follows the field's name, such as `[]` or `[day]`, gives the value its shape.
  const entries = entriesOf(page, field).map(
    ([name, value]): Entry => [`value${serverNameOf(page, name).slice(field.name.length)}`, value],
  );
  return nestFields(entries).value ?? askParts(page, 'impliedValue', field);
}

/** Nests fields by their names. */
export function toFieldTree(fields: Iterable<PageField>): FieldTree {
  const tree: FieldTree = new Map();
  for (const field of fields) {
    const path = parseFieldName(field.name);
    const last = path.pop() ?? '';
    let branch = tree;
    for (const key of path) {
      if (!(branch.get(key) instanceof Map)) branch.set(key, new Map());
      branch = branch.get(key) as FieldTree;
    }
    branch.set(last, field);
  }
  return tree;
}

/**
 * The form's data for the rules of one field, read from the page only when a rule asks for it. So a keystroke costs the
 * same in a form of any size, a value that a script set is never stale, and `page.readers` learns what the result
 * depends on. `standIn`, if given, takes the place of the field's own value.
 */
export function liveData(page: Page, reader: PageField, standIn?: unknown, tree = page.tree, name = ''): object {
  const { readers } = page;
  const noteRead = (read: string) => readers.set(read, (readers.get(read) ?? new Set<string>()).add(reader.name));
  // Rows are a real array on submit, so a rule that maps over them must find one here too.
  const isList = !!name && tree.has('0') && tree.has(`${tree.size - 1}`);

  function own(key: string | symbol): unknown {
    if (typeof key !== 'string') return undefined;
    const isLength = isList && key === 'length';
    const node = tree.get(key);
    const childName = name ? `${name}[${key}]` : key;
    if (node instanceof Map) return liveData(page, reader, standIn, node, childName);
    noteRead(isLength ? name : childName);
    if (node === reader && standIn !== undefined) return standIn;
    return isLength ? tree.size : node && readField(page, node);
  }

  return new Proxy(isList ? [] : {}, {
    get: (target, key) => own(key) ?? Reflect.get(target, key),
    has: (target, key) => own(key) !== undefined || key in target,
    ownKeys(target) {
      noteRead(name);
      return [...new Set([...tree.keys(), ...Reflect.ownKeys(target)])];
    },
    getOwnPropertyDescriptor(target, key) {
      const value = own(key);
      // An array's length must keep the flags that it has on the target.
      const flags = Reflect.getOwnPropertyDescriptor(target, key) ?? { enumerable: true, configurable: true };
      return value === undefined ? value : { ...flags, value };
    },
  });
}

/** Rewrites the entries that a browser collected as those that `readField` reads. */
function rewriteEntries(page: Page, formData: FormData): void {
  const entries = [...formData];
  const rewritten = entries.map((entry) => toServerEntry(page, entry));
  // Deleting by name is linear in the number of entries, so the usual case of nothing to rewrite is spared it.
  if (rewritten.some(([, value], index) => value !== entries[index]?.[1])) {
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of rewritten) formData.append(name, value);
  }
  askParts(page, 'onFormData', formData);
}

/** What the form would send now. */
export function readSubmission(page: Page, submitter?: HTMLElement | null): Submission {
  page.catchUp();
  const formData = new FormData(page.element, submitter);
  // Emulated browsers fire no formdata event.
  if (!page.collecting) rewriteEntries(page, formData);
  const entries = [...formData].map(([name, value]): Entry => [serverNameOf(page, name), value]);
  return { formData, data: nestEntries(entries, { maxPairs: Infinity }) };
}

/** Has a native submit and `new FormData(element)` send what is validated. */
export function rewriteSubmissions(page: Page): void {
  listen(page, ['formdata'], (event) => {
    if (event.target !== page.element || page.acting === 'peek') return;
    page.collecting = event;
    page.catchUp();
    rewriteEntries(page, event.formData);
  });
}

/** Puts a value, in the server's format, into a field's controls. */
function writeField(page: Page, field: PageField, value: unknown): void {
  const items = askParts(page, 'splitValue', value, field) ?? [value ?? []].flat();
  const texts = items.map((item) => `${typeof item === 'boolean' ? +item : item}`);
  const targets = field.inputs[0] ? field.inputs : field.controls;
  field.composing = false;

  for (const [index, control] of targets.entries()) {
    // React watches a control's own setters, and ignores an event for a value that it has seen being set.
    const set = (key: keyof Control, to: unknown) => Reflect.set(Object.getPrototypeOf(control), key, to, control);
    // Frameworks keep their own copy of a value, and would write it back.
    const fire = (type: string) => control.dispatchEvent(new Event(type, { bubbles: true }));
    const text = (targets[1] ? texts[index] : texts.join()) ?? '';
    const options = optionsOf(control);
    if (options) {
      set('value', text);
      // Of several selects with one name, each has taken its own item.
      const chosen = targets[1] && !control.multiple ? [] : texts;
      for (const option of options) if (chosen.includes(option.value)) option.selected = true;
    } else if (isCheckable(control)) {
      const checked = (value === true && !targets[1]) || texts.includes(control.value);
      if (checked === control.checked) continue;
      set('checked', checked);
      // Frameworks take any event on a radio button to mean that it was chosen.
      if (!checked && control.type === 'radio') continue;
      // React learns of a tick only by a click. One that is no MouseEvent ticks nothing itself.
      fire('click');
    } else if (control.type === 'file') {
      const transfer = new DataTransfer();
      for (const item of items) if (item instanceof File) transfer.items.add(item);
      control.files = transfer.files;
    } else set('value', askParts(page, 'toBrowser', text, field) ?? text);
    fire('input');
    fire('change');
  }
}

/** Sets the field with this name, or the fields inside the group with this name. The whole form's is `''`. */
export function writeValue(page: Page, name: string, value: unknown): void {
  if (value === undefined) return;
  const field = page.fields.get(name);
  if (field) writeField(page, field, value);
  else if (value === null && !page.form.field(name)?.row) {
    for (const inner of page.fields.keys()) if (isWithin(inner, name)) writeValue(page, inner, null);
  } else if (value === null || isArray(value)) {
    const entries = Object.entries(value ?? []);
    const keys = askParts(page, 'setRowCount', name, entries.length);
    for (const [index, [key, item]] of entries.entries()) {
      writeValue(page, name ? `${name}[${keys?.[index] ?? key}]` : toPageName(page, key), item);
    }
  }
}
