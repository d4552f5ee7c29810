import type { Checked } from '../contract/check-value.js';
import type { Form, Path } from '../forms/engine/form.js';
import { invalidArgument } from '../protocol/codes.js';
import { decodeValue } from '../protocol/decode-value.js';
import { XException, type XIssue } from '../protocol/exception.js';
import { issueAt } from '../protocol/issues.js';

// A file, or a row with an issue for each of its fields, costs far more memory than the few bytes that describe it.
const mostFiles = 1000;
const mostGroups = 20_000;

function refuseOver(limit: number, things: string): never {
  throw new XException(`The request has more than ${limit} ${things}.`, invalidArgument);
}

/** Judges a call's arguments as a form's data, and gives the filtered values. */
export async function checkFormArguments(form: Form<unknown>, given: ReadonlyMap<string, unknown>): Promise<Checked> {
  const faults: XIssue[] = [];
  let fileCount = 0;
  let groupCount = 0;

  /** Turns each `{ name, type, base64 }` within into a `File`, unless the form has a fieldset of that shape there. */
  function decodeFiles(parent: object, path: Path): void {
    const members = parent as Record<string | number, unknown>;
    for (const key of Array.isArray(parent) ? parent.keys() : Object.keys(parent)) {
      const value = members[key];
      if (typeof value !== 'object' || value === null || value instanceof Uint8Array) continue;
      if (++groupCount > mostGroups) refuseOver(mostGroups, 'lists, rows and fieldsets');
      const place = [...path, key];
      if (isEncodedFile(value) && form.field(place)?.holds !== 'object') members[key] = decodeFile(value, place);
      else decodeFiles(value, place);
    }
  }

  function decodeFile({ name, type, base64 }: EncodedFile, path: Path): File | undefined {
    if (++fileCount > mostFiles) refuseOver(mostFiles, 'files');
    const bytes = decodeValue(8, base64) as Uint8Array<ArrayBuffer> | undefined;
    if (!bytes) faults.push(issueAt(path, 'invalid', "Expected the file's content as base64."));
    return bytes && new File([bytes], name, { type });
  }

  const data = Object.fromEntries(given);
  decodeFiles(data, []);
  if (faults.length > 0) return { value: undefined, issues: faults };
  const { values, issues } = await form.validateAsync(data);
  return { value: values, issues };
}

type EncodedFile = Record<'name' | 'type' | 'base64', string>;

const isEncodedFile = (value: Partial<EncodedFile>): value is EncodedFile =>
  typeof value.name === 'string' && typeof value.type === 'string' && typeof value.base64 === 'string';
