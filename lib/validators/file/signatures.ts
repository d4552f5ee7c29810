/** A type, by the name that PHP's fileinfo gives it, and the bytes that its files start with. `?` is any byte. */
type Signature = readonly [type: string, bytes: string, offset?: number];

const signatures: readonly Signature[] = [
  ['image/png', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'],
  ['image/jpeg', '\xff\xd8\xff'],
  ['image/gif', 'GIF8'],
  ['image/webp', 'RIFF????WEBP'],
  ['image/x-ms-bmp', 'BM????????????\x0c\0\0\0'],
  ['image/x-ms-bmp', 'BM????????????(\0\0\0'],
  ['image/x-ms-bmp', 'BM????????????8\0\0\0'],
  ['image/x-ms-bmp', 'BM????????????l\0\0\0'],
  ['image/x-ms-bmp', 'BM????????????|\0\0\0'],
  ['image/tiff', 'II*\0'],
  ['image/tiff', 'MM\0*'],
  ['image/vnd.adobe.photoshop', '8BPS\0'],
  ['image/jp2', '\0\0\0\x0cjP  \r\n\x87\n????ftypjp2 '],
  ['image/jxl', '\xff\n'],
  ['image/avif', 'ftypavi', 4],
  ['image/heic', 'ftyphei', 4],
  ['image/heif', 'ftypmif1', 4],
  ['audio/x-m4a', 'ftypM4A', 4],
  ['video/x-m4v', 'ftypM4V', 4],
  ['video/quicktime', 'ftypqt', 4],
  ['video/3gpp', 'ftyp3gp', 4],
  ['video/mp4', 'ftypiso', 4],
  ['video/mp4', 'ftypmp4', 4],
  ['video/mp4', 'ftypavc1', 4],
  ['video/mp4', 'ftypdash', 4],
  ['image/vnd.microsoft.icon', '\0\0\x01\0?\0???\0'],
  ['video/x-msvideo', 'RIFF????AVI '],
  ['video/mpeg', '\0\0\x01\xba'],
  ['video/x-flv', 'FLV\x01'],
  ['video/ogg', 'OggS????????????????????????\x80theora'],
  ['audio/ogg', 'OggS'],
  ['audio/x-wav', 'RIFF????WAVE'],
  ['audio/x-aiff', 'FORM????AIF'],
  ['audio/flac', 'fLaC'],
  ['audio/midi', 'MThd'],
  ['audio/mpeg', '\xff\xfb'],
  ['audio/mpeg', '\xff\xfa'],
  ['audio/mpeg', '\xff\xf3'],
  ['audio/mpeg', '\xff\xf2'],
  ['audio/mpeg', '\xff\xe3'],
  ['application/pdf', '%PDF-'],
  ['application/postscript', '%!'],
  ['text/rtf', '{\\rtf'],
  ['application/zip', 'PK\x03\x04'],
  ['application/zip', 'PK\x05\x06'],
  ['application/gzip', '\x1f\x8b'],
  ['application/x-bzip2', 'BZh'],
  ['application/x-xz', '\xfd7zXZ\0'],
  ['application/zstd', '(\xb5/\xfd'],
  ['application/x-7z-compressed', "7z\xbc\xaf'\x1c"],
  ['application/x-rar', 'Rar!\x1a\x07'],
  ['application/x-tar', 'ustar', 257],
  ['application/dicom', 'DICM', 128],
  ['font/sfnt', '\0\x01\0\0\0'],
  ['application/vnd.ms-opentype', 'OTTO\0'],
  ['font/woff', 'wOFF'],
  ['font/woff2', 'wOF2'],
];

/** The type whose signature a file's first bytes carry. */
export function typeBySignature(head: string): string | undefined {
  const carries = ([, bytes, offset = 0]: Signature): boolean =>
    [...bytes].every((byte, index) => byte === '?' || byte === head[offset + index]);
  return signatures.find(carries)?.[0];
}

/** Whether files of this type are told by their first bytes. */
export function hasSignature(type: string): boolean {
  return signatures.some(([known]) => known === type);
}
