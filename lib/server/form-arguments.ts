import type { Checked } from '../contract/check-value.js';
import { decodeFile, type EncodedFile, isEncodedFile } from '../contract/files.js';
import type { Form, Path } from '../forms/engine/form.js';
import type { XIssue } from '../protocol/exception.js';
import { issueAt } from '../protocol/issues.js';
import { mostFiles, refuseOver } from './file-limit.js';

// A row with an issue for each of its fields costs far more memory than the few bytes that describe it.
const mostGroups = 20_000;

/** Validates a call's arguments as a form's data, and gives the filtered values. */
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
      if (isEncodedFile(value) && form.field(place)?.holds !== 'object') members[key] = readFile(value, place);
      else decodeFiles(value, place);
    }
  }

  function readFile(encoded: EncodedFile, path: Path): File | undefined {
    if (++fileCount > mostFiles) refuseOver(mostFiles, 'files');
    const file = decodeFile(encoded);
    if (!file) faults.push(issueAt(path, 'invalid', "Expected the file's content as base64."));
    return file;
  }

  const data = Object.fromEntries(given);
  decodeFiles(data, []);
  if (faults.length > 0) return { value: undefined, issues: faults };
  const { values, issues } = await form.validateAsync(data);
  return { value: values, issues };
}
