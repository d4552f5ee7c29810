/** The `charset` parameter of a `Content-Type`. Its name is the first group. */
export const charsetParameter = /;\s*charset="?([^\s";]+)"?/i;

/** The charset that the headers declare. */
export function declaredCharset(headers: Headers): string | undefined {
  return headers.get('content-type')?.match(charsetParameter)?.[1];
}

/** Decodes bytes. Under an unknown charset, such as MySQL's `utf8mb4`, it takes UTF-8, and throws for the rest if `fatal`. */
export function decodeText(bytes: Uint8Array, charset = 'utf-8', fatal = true): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset);
  } catch {
    decoder = new TextDecoder('utf-8', { fatal });
  }
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  // Unless it is streaming, Node 20 reads windows-1252 as ISO 8859-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A message as HTTP/1.1 writes it. */
export function formatMessage(startLine: string, headers: Iterable<[string, string]>, body: string): string {
  const lines = [...headers].map(([name, value]) => `${name.replace(/\b[a-z]/g, (c) => c.toUpperCase())}: ${value}`);
  return [startLine, ...lines, '', body].join('\r\n');
}
