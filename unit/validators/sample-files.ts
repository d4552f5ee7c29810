import { gzipSync, zipSync } from 'fflate';

type Part = string | number[] | Uint8Array;

/** Joins text (one byte for each character) and bytes. */
export const bytes = (...parts: Part[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part))));

const big = (value: number, length: number) =>
  Array.from({ length }, (_, index) => (value >> (8 * (length - 1 - index))) & 255);
const little = (value: number, length: number) => big(value, length).reverse();
const zeros = (length: number) => new Uint8Array(length);
const box = (name: string, ...parts: Part[]) => bytes(big(bytes(...parts).length + 8, 4), name, ...parts);
const brand = (name: string) => box('ftyp', name, zeros(4), name);
const zip = (...names: string[]) => zipSync(Object.fromEntries(names.map((name) => [name, bytes('<a/>')])));
const office = (folder: string) => zip('[Content_Types].xml', '_rels/.rels', `${folder}/a.xml`, `${folder}/b.xml`);
const declared = (type: string) => zipSync({ mimetype: bytes(type), 'content.xml': bytes('<a/>') }, { level: 0 });
const mp3Frame = bytes([0xff, 0xfb, 0x90, 0x64], zeros(413));
const oggPage = (packet: string) => bytes('OggS\0\x02', zeros(20), [1, 30], packet, zeros(40));

const cabinetEntry = bytes(little(66, 4), little(1, 4), little(5, 4), zeros(6), '!(\0\0 \0a.txt', zeros(300));

export const png = (width: number, height: number) =>
  bytes('\x89PNG\r\n\x1a\n', big(13, 4), 'IHDR', big(width, 4), big(height, 4), [8, 2, 0, 0, 0], zeros(4));

const jpeg = (frame: number, ...before: Part[]) =>
  bytes(
    '\xff\xd8\xff\xe0\0\x10JFIF\0\x01\x01',
    zeros(7),
    ...before,
    [0xff, frame, 0, 17, 8],
    big(200, 2),
    big(300, 2),
    [3],
    zeros(9),
    '\xff\xd9',
  );
const metadata = bytes('\xff\xe2', big(60_002, 2), zeros(60_000));

const tiff = (mark: string, write: typeof big) =>
  bytes(
    mark,
    write(16, 4),
    zeros(8),
    write(2, 2),
    write(256, 2),
    write(3, 2),
    write(1, 4),
    write(300, 2),
    zeros(2),
    write(257, 2),
    write(4, 2),
    write(1, 4),
    write(200, 4),
    zeros(4),
  );

const webp = (...parts: Part[]) => bytes('RIFF', little(100, 4), 'WEBP', ...parts, zeros(80));
const bitmap = (height: number) =>
  bytes(
    'BM',
    little(154, 4),
    zeros(4),
    little(54, 4),
    little(40, 4),
    little(300, 4),
    little(height, 4),
    [1, 0, 24, 0],
    zeros(124),
  );

/** A file's content, the type that PHP's fileinfo gives it, and the size that `getimagesize` gives it. */
export const samples: [name: string, content: Uint8Array, type: string, size?: [number, number]][] = [
  ['a PNG', png(300, 200), 'image/png', [300, 200]],
  ['a GIF', bytes('GIF89a', little(300, 2), little(200, 2), zeros(20)), 'image/gif', [300, 200]],
  ['a JPEG', jpeg(0xc0), 'image/jpeg', [300, 200]],
  [
    'a progressive JPEG after much metadata',
    jpeg(0xc2, metadata, metadata, '\xff\xc4\0\x04\0\0\xff'),
    'image/jpeg',
    [300, 200],
  ],
  ['a JPEG with no frame', bytes('\xff\xd8\xff\xe0\0\x10JFIF\0', zeros(9), '\xff\xd9'), 'image/jpeg'],
  [
    'a lossy WebP',
    webp('VP8 ', little(88, 4), zeros(3), '\x9d\x01*', little(300, 2), little(200, 2)),
    'image/webp',
    [300, 200],
  ],
  ['a lossless WebP', webp('VP8L', little(88, 4), '/', little(299 + (199 << 14), 4)), 'image/webp', [300, 200]],
  ['an extended WebP', webp('VP8X', little(10, 4), zeros(4), little(299, 3), little(199, 3)), 'image/webp', [300, 200]],
  ['a bitmap', bitmap(200), 'image/x-ms-bmp', [300, 200]],
  ['a top-down bitmap', bitmap(-200), 'image/x-ms-bmp', [300, 200]],
  ['a little-endian TIFF', tiff('II*\0', little), 'image/tiff', [300, 200]],
  ['a big-endian TIFF', tiff('MM\0*', big), 'image/tiff', [300, 200]],
  [
    'a Photoshop file',
    bytes('8BPS\0\x01', zeros(6), [0, 3], big(200, 4), big(300, 4), [0, 8, 0, 3], zeros(20)),
    'image/vnd.adobe.photoshop',
    [300, 200],
  ],
  [
    'an icon',
    bytes([0, 0, 1, 0, 1, 0, 32, 0, 0, 0, 1, 0, 32, 0], little(40, 4), little(22, 4), little(40, 4), zeros(60)),
    'image/vnd.microsoft.icon',
    [32, 256],
  ],
  ['an AVIF header', brand('avif'), 'image/avif'],
  ['a HEIC header', brand('heic'), 'image/heic'],
  ['an SVG', bytes('<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2"/>'), 'image/svg+xml'],
  [
    'an SVG with a declaration',
    bytes('<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"/>'),
    'image/svg+xml',
  ],
  ['a PNG signature alone', bytes('\x89PNG\r\n\x1a\n', zeros(8)), 'application/octet-stream'],
  ['an MP4', brand('isom'), 'video/mp4'],
  ['a QuickTime film', brand('qt  '), 'video/quicktime'],
  ['an M4A', brand('M4A '), 'audio/x-m4a'],
  ['a WebM', bytes('\x1aE\xdf\xa3\x9fB\x86\x81\x01B\x82\x84webm', zeros(30)), 'video/webm'],
  ['a Matroska film', bytes('\x1aE\xdf\xa3\x9fB\x86\x81\x01B\x82\x88matroska', zeros(30)), 'video/x-matroska'],
  ['an AVI', bytes('RIFF', little(100, 4), 'AVI LIST', zeros(90)), 'video/x-msvideo'],
  ['a WAV', bytes('RIFF', little(100, 4), 'WAVEfmt ', zeros(90)), 'audio/x-wav'],
  ['an MP3', bytes(mp3Frame, mp3Frame), 'audio/mpeg'],
  ['a tagged MP3', bytes('ID3\x03\0\0\0\0\x01\0', zeros(128), mp3Frame, mp3Frame), 'audio/mpeg'],
  ['a FLAC', bytes('fLaC\0\0\0"', zeros(40)), 'audio/flac'],
  ['Ogg Vorbis', oggPage('\x01vorbis'), 'audio/ogg'],
  ['Ogg Theora', oggPage('\x80theora'), 'video/ogg'],
  ['a PDF', bytes('%PDF-1.7\n%%EOF\n'), 'application/pdf'],
  ['PostScript', bytes('%!PS-Adobe-3.0\nshowpage\n'), 'application/postscript'],
  ['rich text', bytes('{\\rtf1\\ansi hello}'), 'text/rtf'],
  ['a zip', zip('a.txt'), 'application/zip'],
  ['a Word document', office('word'), 'application/vnd.openxmlformats-officedocument.wordprocessingml.document'],
  ['an Excel workbook', office('xl'), 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
  ['a PowerPoint deck', office('ppt'), 'application/vnd.openxmlformats-officedocument.presentationml.presentation'],
  [
    'an OpenDocument text',
    declared('application/vnd.oasis.opendocument.text'),
    'application/vnd.oasis.opendocument.text',
  ],
  ['an EPUB', declared('application/epub+zip'), 'application/epub+zip'],
  ['gzip', gzipSync(bytes('hello')), 'application/gzip'],
  ['bzip2', bytes('BZh91AY&SY', zeros(20)), 'application/x-bzip2'],
  ['xz', bytes('\xfd7zXZ\0', zeros(20)), 'application/x-xz'],
  ['7-Zip', bytes("7z\xbc\xaf'\x1c\0\x04", zeros(30)), 'application/x-7z-compressed'],
  ['a RAR', bytes('Rar!\x1a\x07\x01\0', zeros(30)), 'application/x-rar'],
  ['an ar archive', bytes('!<arch>\na.txt/', ' '.repeat(52), '`\n'), 'application/x-archive'],
  [
    'a Debian package',
    bytes('!<arch>\ndebian-binary   ', ' '.repeat(42), '`\n2.0\n'),
    'application/vnd.debian.binary-package',
  ],
  ['an ARJ archive', bytes('`\xea\x22\0\x1e\x0b\x01\x02\x10\0\x02', zeros(40)), 'application/x-arj'],
  [
    'a cabinet',
    bytes('MSCF', zeros(4), little(96, 4), zeros(4), little(44, 4), zeros(4), [3, 1, 1, 0, 1], zeros(7), cabinetEntry),
    'application/vnd.ms-cab-compressed',
  ],
  ['a cpio archive', bytes('\xc7q', zeros(300)), 'application/x-cpio'],
  ['a compressed .Z file', bytes('\x1f\x9d\x90', zeros(20)), 'application/x-compress'],
  ['LZMA', bytes(']\0\0\x80\0', '\xff'.repeat(8), zeros(20)), 'application/x-lzma'],
  ['StuffIt', bytes('SIT!\0\x01', zeros(30)), 'application/x-stuffit'],
  ['a portable pixmap', bytes('P6\n1 1\n255\n\0\0\0'), 'image/x-portable-pixmap'],
  ['a portable bitmap', bytes('P1\n2 2\n0 1\n1 0\n'), 'image/x-portable-bitmap'],
  ['an X pixmap', bytes('/* XPM */\nstatic char *a[] = {\n"1 1 1 1",\n"a c #000",\n"a"};\n'), 'image/x-xpmi'],
  ['DjVu', bytes('AT&TFORM\0\0\0\x20DJVUINFO', zeros(30)), 'image/vnd.djvu'],
  ['PCX', bytes([10, 5, 1, 8], zeros(4), [9, 0, 9, 0], zeros(53), [1, 10, 0], zeros(70)), 'image/x-pcx'],
  ['a WOFF2 font', bytes('wOF2\0\x01\0\0', zeros(60)), 'font/woff2'],
  ['a DOS program', bytes('MZ\x90\0\x03', zeros(120)), 'application/x-dosexec'],
  ['text', bytes('Hello, world.\n'), 'text/plain'],
  ['UTF-8 text', Buffer.from('Grüße aus 東京\n'), 'text/plain'],
  ['UTF-16 text', Buffer.from('\ufeffHello\n', 'utf16le'), 'text/plain'],
  ['text that starts like a bitmap', bytes('BMW and Audi make cars in Bavaria.\n'), 'text/plain'],
  ['JSON', bytes('{"a": [1, 2]}\n'), 'application/json'],
  ['broken JSON', bytes('{"a": [1, 2\n'), 'text/plain'],
  ['CSV', bytes('a,b,c\n1,2,3\n"4,5",6,7\n'), 'text/csv'],
  ['CSV of two lines', bytes('a,b,c\n1,2,3\n'), 'text/plain'],
  ['CSV of two columns', bytes('a,b\n1,2\n3,4\n'), 'text/csv'],
  ['ragged CSV', bytes('a,b,c\n1,2\n3,4,5\n'), 'text/plain'],
  ['HTML', bytes('<!doctype html>\n<title>Hi</title>'), 'text/html'],
  ['a script tag', bytes('hello <script>alert(1)</script>'), 'text/html'],
  ['XML', bytes('<?xml version="1.0"?>\n<a/>'), 'text/xml'],
  ['PHP', bytes('<?php echo 1;\n'), 'text/x-php'],
  ['a shell script', bytes('#!/bin/sh\necho 1\n'), 'text/x-shellscript'],
  ['a calendar', bytes('BEGIN:VCALENDAR\r\nVERSION:2.0\r\nEND:VCALENDAR\r\n'), 'text/calendar'],
  ['a vCard', bytes('BEGIN:VCARD\r\nVERSION:3.0\r\nEND:VCARD\r\n'), 'text/vcard'],
  ['unknown bytes', bytes([7, 1, 2, 3, 4, 0, 200, 9, 1]), 'application/octet-stream'],
  ['one byte', bytes('a'), 'application/octet-stream'],
  ['an empty file', bytes(''), 'application/x-empty'],
];
