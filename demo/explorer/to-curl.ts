import type { Exchange } from '../shared/record-wire.ts';

/** A POSIX shell reads everything between single quotes as it is, so only the quote itself needs care. */
const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** A request as a command for a POSIX shell. */
export function toCurl({ method, url, headers, body }: Exchange['request']): string {
  return [
    // Without --globoff, curl takes brackets and braces in a URL for a pattern.
    `curl --include --globoff ${quote(url)}`,
    // To curl, `Name:` removes a header and `Name;` sends it empty.
    ...headers.map(([name, value]) => `--header ${quote(value ? `${name}: ${value}` : `${name};`)}`),
    ...(method === 'POST' ? [`--data-raw ${quote(body)}`] : []),
  ].join(' \\\n  ');
}
