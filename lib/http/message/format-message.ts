/** A message as HTTP/1.1 writes it. */
export function formatMessage(startLine: string, headers: Iterable<[string, string]>, body: string): string {
  const lines = [...headers].map(([name, value]) => `${name.replace(/\b[a-z]/g, (c) => c.toUpperCase())}: ${value}`);
  return [startLine, ...lines, '', body].join('\r\n');
}
