/** Whether bytes hold none of the control characters that text never has. UTF-16 counts by its byte order mark. */
export function isText(bytes: string): boolean {
  return (
    /^(\xff\xfe|\xfe\xff)/.test(bytes) ||
    !/[^ -~\x80-\xff\b\t-\r]/.test(bytes.replaceAll('\x07', '').replaceAll('\x1b', ''))
  );
}

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object' && text.trim() !== 'null';
  } catch {
    return false;
  }
}

/** Like fileinfo, this wants at least three lines with the same number of fields, and at least two fields. */
function isCsv(text: string): boolean {
  const lines = text
    .replace(/"[^"]*"/g, '')
    .split('\n', 11)
    .slice(0, -1);
  const [fields = 0, ...others] = lines.map((line) => line.split(',').length);
  return fields > 1 && others.length > 1 && others.every((count) => count === fields);
}

const markers: readonly (readonly [type: string, marker: RegExp])[] = [
  ['text/x-php', /^<\?(php|\r|\n)|^#!.{0,40}\bphp/i],
  ['text/x-shellscript', /^#! ?\/(usr\/)?bin\/(env )?(ba|z)?sh\b/],
  ['image/svg+xml', /^<svg|^<!DOCTYPE svg|^<\?xml[\s\S]*<svg/],
  ['text/xml', /^<\?xml/i],
  ['text/html', /<(!doctype html|(html|head|title|script|style|table)[\s>]|a href=)/i],
  ['text/calendar', /^BEGIN:VCALENDAR/i],
  ['text/vcard', /^BEGIN:VCARD/i],
];

/** The kind of text that a file holds, by the name that PHP's fileinfo gives it. */
export function textType(text: string): string {
  if (isJson(text)) return 'application/json';
  if (isCsv(text)) return 'text/csv';
  const start = text.slice(0, 4096).replace(/^\xef\xbb\xbf/, '');
  return markers.find(([, marker]) => marker.test(start))?.[0] ?? 'text/plain';
}
