// A record holds what filters and a database made of a form's data. This finds the data that would give it again.
import { characterEntitiesHtml4 } from 'character-entities-html4';
import { formatDate } from '../php/dates/format.js';
import { parseDate } from '../php/dates/parse.js';
import { isArray, isNumeric, isScalar } from '../php/types.js';
import { dateFromFramework, partsFromFramework } from './elements/dates-from-framework.js';
import { isGroup } from './engine/check-group.js';
import type { Field } from './engine/field.js';
import type { FieldNode, Outcome } from './engine/field-node.js';
import { ownValue } from './engine/naming.js';
import { controlKind } from './render/control-kind.js';
import { numberText } from './to-submission.js';

function asText(saved: unknown): string {
  if (typeof saved === 'string') return saved;
  return isScalar(saved) ? numberText(+saved) : '';
}

const decodeEntities = (text: string): string =>
  text.replace(/&(\w+|#039);/g, (entity, name: string) =>
    name === 'apos' || name === '#039' ? "'" : `${ownValue(characterEntitiesHtml4, name) ?? entity}`,
  );

/** What a field's filters make of a text, if they can say so at once. */
function filtered({ check }: FieldNode, text: string): unknown {
  const outcome = check?.(text, {}, { adapt: ({ filter }) => ({ filter, steps: [] }) });
  if (outcome instanceof Promise) outcome.catch(() => {});
  return (outcome as Outcome | undefined)?.value;
}

/**
 * The text that the field's filters turn into `saved`. Most leave their own result alone, but HtmlEntities would encode
 * `&amp;` again, and a German NumberParse would read 1.234 as 1234.
 */
function beforeFilters(node: FieldNode, saved: string): string {
  const isNumber = isNumeric(saved);
  const typed = isNumber ? saved.replace('.', ',') : decodeEntities(saved);
  if (typed === saved) return saved;
  // A number must come out as a number, since NumberParse hands back the text that it can't read, such as 1.5.
  const results = isNumber ? [Number(saved), saved] : [saved];
  for (const result of results) {
    if (filtered(node, saved) === result) return saved;
    if (filtered(node, typed) === result) return typed;
  }
  return saved;
}

/** A date as SQL and ISO 8601 write it, with or without a time and an offset. */
const storedDate = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(Z|[+-]\d\d:\d\d)?)?$/;

/** A date in its element's format. The clock is read as it is written, because that is how the server stored it. */
function inFormat(field: Field, saved: unknown): unknown {
  if (saved instanceof Date) return dateFromFramework(saved, field);
  const { format, kind } = field;
  const text = asText(saved);
  const [, day, clock = '00:00', offset] = storedDate.exec(text) ?? [];
  const time = Date.parse(`${day}T${clock}Z`);
  if (Number.isNaN(time) || (format && parseDate(format, text)?.overflowed === false)) return text;
  if (kind === 'datetime') return offset ? dateFromFramework(new Date(`${day}T${clock}${offset}`), field) : text;
  return format ? formatDate(format, { time, offset: 0 }) : dateFromFramework(new Date(`${day}`), field);
}

function savedValue(node: FieldNode, saved: unknown): unknown {
  const { field } = node;
  const { kind, checkedValue, uncheckedValue } = field;
  // A record holds a password's hash, if anything, which must not be sent as the new password.
  if (controlKind(field) === 'password') return undefined;
  if (kind === 'checkbox') {
    const text = asText(saved);
    // A Boolean filter and a column have made 1 of any checked value.
    const isTicked = saved === true || text === checkedValue || (text === '1' && uncheckedValue !== '1');
    return isTicked ? checkedValue : uncheckedValue;
  }
  if (field.holds === 'list') {
    const isNone = saved === null || saved === '' || saved === uncheckedValue;
    return isNone ? [] : (isArray(saved) ? Object.values(saved) : [saved]).map(asText);
  }
  // PHP's json_encode writes a DateTime as { date, timezone_type, timezone }.
  const date = ownValue(saved, 'date') ?? saved;
  if (field.parts) return partsFromFramework(date, field) ?? '';
  if (field.format || kind === 'week' || kind === 'month') return inFormat(field, date);
  if (saved !== null && !isScalar(saved)) return saved;
  return field.choices || kind === 'number' || kind === 'range' ? asText(saved) : beforeFilters(node, asText(saved));
}

/** A saved record as the form would send it. What the record lacks stays `undefined`, and `null` is a blank. */
export function fromRecord(node: FieldNode, saved: unknown): unknown {
  const { row, children } = node;
  if (saved === undefined) return undefined;
  if (row) return isGroup(saved) ? Object.values(saved).map((item) => fromRecord(row, item)) : [];
  if (!children) return savedValue(node, saved);
  return Object.fromEntries([...children].map(([key, child]) => [key, fromRecord(child, ownValue(saved, key))]));
}
