import { toFile } from '../form-data/file-source.js';
import { nestEntries } from '../form-data/from-form-data.js';
import { flattenFields } from '../php/flatten-fields.js';
import { isEmpty } from '../php/types.js';
import { tickFromFramework } from './elements/choices.js';
import { dateFromFramework, partsFromFramework } from './elements/dates-from-framework.js';
import { isGroup } from './engine/check-group.js';
import { type Field, flattenChoices } from './engine/field.js';
import { coreOf } from './engine/field-node.js';
import type { Form } from './engine/form.js';
import { ownValue } from './engine/naming.js';
import { controlKind } from './render/control-kind.js';

type Entry = [name: string, value: FormDataEntryValue];

const dateKinds = ['date', 'time', 'datetime', 'datetime-local', 'week', 'month'];

const listName = (name: string): string => name.replace(/(\[\])?$/, '[]');

const toList = (held: unknown): unknown[] =>
  typeof held === 'object' && Symbol.iterator in Object(held) ? [...(held as Iterable<unknown>)] : [held];

/** A number as a person types it. JavaScript would write `1e-7`, which Laminas's Number element refuses. */
export function numberText(number: number): string {
  if (Number.isNaN(number)) return '';
  const text = `${number}`;
  return text.includes('e') ? number.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 17 }) : text;
}

/** The entries of a value that needs no more conversion. A browser sends each line break as CRLF. */
function valueEntries(name: string, value: unknown): Entry[] {
  const entries = flattenFields({ [name]: typeof value === 'number' ? numberText(value) : value }, {}, toFile);
  return entries.map(([key, item]) => [key, typeof item === 'string' ? item.replace(/\r\n?|\n/g, '\r\n') : item]);
}

function fileEntries(field: Field, name: string, held: unknown): Entry[] {
  // Text, such as the name of the file that a record has already, is nothing that a file control could send.
  const files = toList(held).flatMap((item) => (typeof item === 'object' && item && toFile(item)) || []);
  // An empty control sends a file with no name, which PHP lists with UPLOAD_ERR_NO_FILE.
  if (!files.length) files.push(new File([], '', { type: 'application/octet-stream' }));
  return files.map((file) => [field.holds === 'files' || field.multiple ? listName(name) : name, file]);
}

/** A select, or a group of radio buttons or boxes. Choices go in the page's order, not in that of the clicks. */
function choiceEntries(field: Field, name: string, held: unknown): Entry[] {
  const isList = field.holds === 'list' || field.multiple;
  const offered = new Map(flattenChoices(field.choices).map((choice, index) => [choice.value, { ...choice, index }]));
  const isBlank = held === null || (isList && held === false) || (held === '' && !offered.has(''));
  const chosen = (isBlank ? [] : toList(held))
    .flatMap((item) => valueEntries(isList ? listName(name) : name, item))
    .filter(([, value]) => isEmpty(offered.get(`${value}`)?.attributes.disabled));
  const position = ([, value]: Entry): number => offered.get(`${value}`)?.index ?? offered.size;
  if (chosen.length) return chosen.sort((first, second) => position(first) - position(second));
  if (field.kind === 'select' && !isList) return isBlank ? [[name, '']] : [];
  return field.hasHiddenInput ? [[name, field.uncheckedValue ?? '']] : [];
}

function dateValue(field: Field, held: unknown): unknown {
  // A control's 2030-02-01 is in February, even where the format Y-d-m could read it too.
  const day = field.kind === 'date' && typeof held === 'string' ? new Date(`${held}T00:00Z`) : undefined;
  return dateFromFramework(day?.toJSON()?.slice(0, 10) === held ? day : held, field);
}

/** The entries of the fields inside a fieldset or collection. */
function innerEntries(field: Field, name: string, held: unknown): Entry[] {
  const { row, fields } = field;
  if (!isGroup(held)) return valueEntries(name, held);
  if (row) return Object.keys(held).flatMap((key) => fieldEntries(row, `${name}[${key}]`, held[key]));
  return fields.flatMap((inner) =>
    fieldEntries(inner, name + inner.name.slice(field.name.length), ownValue(held, inner.key)),
  );
}

function fieldEntries(field: Field, name: string, state: unknown): Entry[] {
  const kind = controlKind(field);
  const held = kind === 'checkbox' ? tickFromFramework(state, field) : state;
  if (held === undefined || !isEmpty(field.attributes.disabled)) return [];
  if (field.row || field.fields.length) return innerEntries(field, name, held);
  if (kind === 'file' || field.holds === 'file' || field.holds === 'files') return fileEntries(field, name, held);
  if (field.choices) return choiceEntries(field, name, held);
  if (field.parts) return valueEntries(name, partsFromFramework(held, field));
  if (dateKinds.includes(kind)) return valueEntries(name, dateValue(field, held) ?? '');
  if (field.holds === 'list') return toList(held).flatMap((item) => valueEntries(listName(name), item));
  return valueEntries(name, kind === 'checkbox' || kind === 'none' ? held : (held ?? ''));
}

/**
 * What a browser would send for the state that React or Vue holds. No filter has run, since the server runs them.
 * `formData` is a body for `fetch`. `data` is the same as an object, for an XHTTP call or for JSON.
 *
 * @example
 * ```ts
 * import { createForm, toSubmission } from 'xnode-sdk/forms';
 *
 * const form = createForm({ elements: [{ spec: { name: 'at', type: 'time' } }, { spec: { name: 'news', type: 'checkbox' } }] });
 * const { formData, data } = toSubmission(form, { at: '09:15', news: true });
 * formData.get('at'); // => '09:15:00'
 * data; // => { at: '09:15:00', news: '1' }
 * ```
 */
export function toSubmission<Input>(form: Form<unknown, Input>, state: object): { formData: FormData; data: Input } {
  const { fields } = coreOf(form).root.field;
  if (!isGroup(state))
    throw new TypeError("toSubmission needs the form's state as an object, with a key for each field.");
  const entries = fields.flatMap((field) => fieldEntries(field, field.name, ownValue(state, field.key)));
  const formData = new FormData();
  for (const [name, value] of entries) formData.append(name, value);
  return { formData, data: nestEntries(entries, { maxPairs: Infinity }) as Input };
}
