import { fromBase64 } from '../bytes/base64.js';
import { isStruct } from '../protocol/encode-value.js';

/** A file as it travels. */
export type EncodedFile = Record<'name' | 'type' | 'base64', string>;

export const isEncodedFile = (value: Partial<EncodedFile> | null | undefined): value is EncodedFile =>
  typeof value?.name === 'string' && typeof value.type === 'string' && typeof value.base64 === 'string';

/** Undefined when the content isn't base64. */
export function decodeFile({ name, type, base64 }: EncodedFile): File | undefined {
  const bytes = fromBase64(base64);
  return bytes && new File([bytes], name, { type });
}

/** The data with each file as `{ name, type, base64 }`, ready for JSON. */
export async function encodeFiles(value: unknown, ancestors: readonly unknown[] = []): Promise<unknown> {
  // Data that contains itself is left for the JSON writer to refuse.
  if (ancestors.includes(value)) return value;
  const encodeItem = (item: unknown): Promise<unknown> => encodeFiles(item, [...ancestors, value]);
  if (value instanceof Blob) {
    return {
      name: (value as Partial<File>).name ?? 'blob',
      type: value.type,
      base64: new Uint8Array(await value.arrayBuffer()),
    };
  }
  if (Array.isArray(value)) return Promise.all(value.map(encodeItem));
  if (!isStruct(value)) return value;
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, item]) => [key, await encodeItem(item)])),
  );
}
