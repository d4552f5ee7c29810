import type { Checked } from '../contract/check-value.js';
import type { Form, Path } from '../forms/form.js';
import { decodeValue } from '../protocol/decode-value.js';
import { isStruct } from '../protocol/encode-value.js';
import type { XIssue } from '../protocol/exception.js';
import { issueAt } from '../protocol/issues.js';

/** Judges a call's arguments as a form's data, and gives the filtered values. */
export async function checkFormArguments(form: Form<unknown>, given: ReadonlyMap<string, unknown>): Promise<Checked> {
  const faults: XIssue[] = [];

  /** Turns each `{ name, type, base64 }` into a `File`, unless the form has a fieldset of that shape there. */
  function decodeFiles(value: unknown, path: Path): unknown {
    if (Array.isArray(value)) return value.map((item, index) => decodeFiles(item, [...path, index]));
    if (!isStruct(value)) return value;
    const { name, type, base64 } = value;
    const isFile = typeof name === 'string' && typeof type === 'string' && typeof base64 === 'string';
    if (!isFile || path.length === 0 || form.field(path)?.holds === 'object') {
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, decodeFiles(item, [...path, key])]));
    }
    const bytes = decodeValue(8, base64) as Uint8Array<ArrayBuffer> | undefined;
    if (!bytes) faults.push(issueAt(path, 'invalid', "Expected the file's content as base64."));
    return bytes && new File([bytes], name, { type });
  }

  const data = decodeFiles(Object.fromEntries(given), []);
  if (faults.length > 0) return { value: undefined, issues: faults };
  const { values, issues } = await form.validateAsync(data);
  return { value: values, issues };
}
