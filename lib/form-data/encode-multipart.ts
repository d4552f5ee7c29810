import { warnOfUnknownOptions } from '../options/spelling.js';
import type { FlattenOptions } from '../php/flatten-fields.js';
import { toEntries } from './to-form-data.js';

/** A `multipart/form-data` body that can be sent any number of times. */
export interface Multipart {
  /** Refers to the files and holds no copy of them. Its `size` is the Content-Length. */
  body: Blob;
  /** The Content-Type header, with the boundary. */
  contentType: string;
}

/** Encodes nested values, or a `FormData`, as `multipart/form-data`. */
export function encodeMultipart(values: object, options?: FlattenOptions): Multipart {
  warnOfUnknownOptions('encodeMultipart', options, ['maxDepth']);
  return writeMultipart(toEntries(values, options));
}

/** The same, for fields that are flat already. */
export function writeMultipart(entries: ReturnType<typeof toEntries>): Multipart {
  // The files aren't read, so only chance keeps the boundary out of them. It has no capitals, as a Blob's type can't.
  const boundary = `----${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;
  const contentType = `multipart/form-data; boundary=${boundary}`;
  const parts: BlobPart[] = [];
  // Text between files is joined, as every part of a Blob has a cost of its own.
  let text = '';
  for (const [name, value] of entries) {
    text += `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}`;
    if (typeof value === 'string') {
      text += `\r\n\r\n${value}\r\n`;
    } else {
      const type = value.type || 'application/octet-stream';
      parts.push(`${text}; filename=${quote(value.name)}\r\nContent-Type: ${type}\r\n\r\n`, value);
      text = '\r\n';
    }
  }
  return { body: new Blob([...parts, `${text}--${boundary}--\r\n`], { type: contentType }), contentType };
}

/** Escapes as browsers do, and also a last backslash, which PHP would take as escaping the closing quote. */
function quote(name: string): string {
  return `"${name.replace(/["\r\n\0]|\\$/g, encodeURIComponent)}"`;
}
