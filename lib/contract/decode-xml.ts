/** The text of an XML file, by its byte-order mark, its first bytes or its declaration, else as UTF-8. */
export function decodeXml(source: string | Uint8Array | ArrayBuffer): string {
  if (typeof source === 'string') return source;
  if (typeof source?.byteLength !== 'number') {
    throw new TypeError("Expected a schema file's text or bytes. If it is still being read, await it.");
  }
  const bytes = new Uint8Array(source);
  const encoding = detectEncoding(bytes);
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Node 20 reads windows-1252 as Latin-1, and so loses the euro sign, unless it is decoding a stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new SyntaxError(
      `The schema can't be read as ${encoding}. Save it as UTF-8, or name its encoding: <?xml version="1.0" encoding="ISO-8859-1"?>.`,
      { cause },
    );
  }
}

function detectEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'UTF-16BE';
  // A UTF-8 byte-order mark keeps this from matching, and so wins over the declaration.
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared) ? declared : 'UTF-8';
}
