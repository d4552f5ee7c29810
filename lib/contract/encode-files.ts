import { isStruct } from '../protocol/encode-value.js';

/** A form's data with each file as `{ name, type, base64 }`, ready for JSON. */
export async function encodeFiles(value: unknown): Promise<unknown> {
  if (value instanceof Blob) {
    return {
      name: (value as Partial<File>).name ?? 'blob',
      type: value.type,
      base64: new Uint8Array(await value.arrayBuffer()),
    };
  }
  if (Array.isArray(value)) return Promise.all(value.map(encodeFiles));
  if (!isStruct(value)) return value;
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, item]) => [key, await encodeFiles(item)])),
  );
}
