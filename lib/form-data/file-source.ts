/** A file made from text or bytes. */
export interface FileDescription {
  filename: string;
  /** The media type. Without one, the file is sent as `application/octet-stream`. */
  type?: string;
  content: BlobPart | Uint8Array;
}

/** The file that a `File`, a `Blob` or a description stands for. Undefined for any other object. */
export function toFile(value: object): File | undefined {
  if (isBlob(value)) return 'name' in value ? (value as File) : new File([value], 'blob', { type: value.type });
  if (!('content' in value)) return undefined;
  const { filename, type, content, ...others } = value as FileDescription;
  const isContent =
    typeof content === 'string' || isBlob(content) || ArrayBuffer.isView(content) || content instanceof ArrayBuffer;
  // With other keys it is a record that happens to have a filename, and those keys must not be lost.
  if (typeof filename !== 'string' || !isContent || Object.keys(others).length > 0) return undefined;
  return new File([content as BlobPart], filename, { type: type ?? (content as Blob).type });
}

/** False for what an untouched file input submits: an empty file with no name. */
export function isFilledIn([, value]: readonly [string, FormDataEntryValue]): boolean {
  return typeof value === 'string' || value.name !== '' || value.size > 0;
}

function isBlob(value: unknown): value is Blob {
  // A file from another frame is no instance of this frame's Blob.
  return value instanceof Blob || /^\[object (Blob|File)]$/.test(Object.prototype.toString.call(value));
}
