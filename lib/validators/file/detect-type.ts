import { bigEndian, littleEndian, readBytes } from './read-bytes.js';
import { hasSignature, typeBySignature } from './signatures.js';
import { isText, textType } from './text-type.js';

const headLength = 65_536;

/** How much of a file fileinfo reads. JSON that is longer never parses, and so counts as plain text. */
const textLength = 1_048_576;

const officeTypes: Record<string, string> = {
  word: 'wordprocessingml.document',
  xl: 'spreadsheetml.sheet',
  ppt: 'presentationml.presentation',
};

const compoundTypes = { WordDocument: 'msword', Workbook: 'vnd.ms-excel', PowerPoint: 'vnd.ms-powerpoint' };

/** Office documents and e-books are zip archives, told apart by their first entries. */
function zipType(head: string): string {
  const declared = /^mimetype(application\/(epub\+zip|vnd\.oasis\.opendocument\.[a-z-]+))/.exec(head.slice(30, 120));
  if (declared?.[1]) return declared[1];
  const names = head.split('PK\x03\x04').map((entry) => entry.slice(26, 46));
  if (names[1]?.startsWith('META-INF/')) return 'application/java-archive';
  const isOffice = /^(\[Content_Types\]\.xml|_rels\/\.rels|docProps|(word|xl|ppt)\/)/.test(names[1] ?? '');
  const folder = isOffice && names.map((name) => /^(word|xl|ppt)\//.exec(name)?.[1]).find(Boolean);
  return folder ? `application/vnd.openxmlformats-officedocument.${officeTypes[folder]}` : 'application/zip';
}

/** Older Office documents are compound files, told apart by the UTF-16 names in their directory. */
async function compoundType(file: Blob, head: string): Promise<string> {
  const start = (littleEndian(head, 48, 4) + 1) * 2 ** littleEndian(head, 30, 1);
  const names = (await readBytes(file, start, 4096)).replaceAll('\0', '');
  return `application/${Object.entries(compoundTypes).find(([name]) => names.includes(name))?.[1] ?? 'CDFV2'}`;
}

/** An ID3 tag, whose length has seven bits to the byte, stands before the sound that decides the type. */
async function taggedType(file: Blob, head: string): Promise<string | undefined> {
  const length = [6, 7, 8, 9].reduce((sum, index) => sum * 128 + bigEndian(head, index, 1), 0);
  return typeBySignature((await readBytes(file, 10 + length, 4096)).replace(/^\0+/, ''));
}

/** A file's media type, from its content alone, by the name that PHP's fileinfo gives it. */
export async function detectType(file: Blob): Promise<string> {
  const head = await readBytes(file, 0, headLength);
  if (head.length < 2) return head ? 'application/octet-stream' : 'application/x-empty';
  if (head.startsWith('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1')) return compoundType(file, head);
  if (head.startsWith('\x1aE\xdf\xa3')) return head.slice(0, 64).includes('webm') ? 'video/webm' : 'video/x-matroska';
  const type = typeBySignature(head);
  if (type) return type === 'application/zip' ? zipType(head) : type;
  if (isText(head)) return textType(/^\s*[[{]/.test(head) ? await file.slice(0, textLength).text() : head);
  if (head.startsWith('MZ')) return 'application/x-dosexec';
  if (head.startsWith('\x7fELF')) return 'application/x-executable';
  return (head.startsWith('ID3') && (await taggedType(file, head))) || 'application/octet-stream';
}

/** The types that this file finds by more than a signature. */
const otherKnownTypes =
  /^text\/(plain|csv|html|xml)$|^application\/(json|msword|epub\+zip|vnd\.(ms-(excel|powerpoint)$|oasis|openxml))/;

/**
 * Whether fileinfo, which knows more formats, might call a file `allowed` where `detected` is the best that we can say.
 * The picture formats that cameras and editors write are all known here.
 */
export function mayBeMistaken(detected: string, allowed: string): boolean {
  const isVague = /^text\/(plain|xml)$|^application\/(octet-stream|CDFV2)$/.test(detected);
  const isKnown = hasSignature(allowed) || otherKnownTypes.test(allowed) || /^image\b/.test(allowed);
  const isAlike = detected.startsWith('text')
    ? /^(text|message)\b|xml|json|script|sql$|yaml|csv/.test(allowed)
    : !allowed.startsWith('text');
  return isVague && !isKnown && isAlike;
}
