import { STATUS_CODES } from 'node:http';
import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HttpClient, HttpError, HttpResponse } from 'xnode-sdk/http';
import { failureOf, start } from './servers.js';

const ok = 'HTTP/1.1 200 OK\r\n';
const chunked = `${ok}Transfer-Encoding: chunked\r\n\r\n`;
const join = (...parts: (string | Uint8Array)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const encoded = (coding: string, body: Uint8Array) => join(`${ok}Content-Encoding: ${coding}\r\n\r\n`, body);
const inCharset = (charset: string, ...bytes: number[]) =>
  new HttpResponse(new Uint8Array(bytes), { headers: { 'content-type': `text/plain; charset=${charset}` } });

describe('HttpResponse', () => {
  test("the client's replies are instances, and can be read twice", async () => {
    const { url } = await start((reply) => reply.writeHead(404, '').end('[1]'));
    const response = await new HttpClient().get(url);
    expect([response.constructor, response.constructor.name]).toEqual([HttpResponse, 'HttpResponse']);
    expect([response.statusText, await response.text(), await response.json()]).toEqual(['Not Found', '[1]', [1]]);
  });

  test('can be printed whatever its charset', () => {
    expect(`${inCharset('binary', 0x61, 0xff)}`).toMatch(/\r\n\r\na\ufffd$/);
  });

  test("status texts are Node's, but for the two that RFC 9110 renamed and one that was never standard", () => {
    const expected = { ...STATUS_CODES, 413: 'Content Too Large', 422: 'Unprocessable Content', 509: '' };
    for (let status = 100; status < 600; status++)
      expect(new HttpResponse('', { status }).statusText).toBe(expected[status] ?? '');
  });

  test.each([
    [204, true, false, false],
    [302, false, true, false],
    [304, false, false, false],
    [400, false, false, true],
    [550, false, false, true],
  ])('classifies %i', (status, ...expected) => {
    const response = new HttpResponse('', { status });
    expect([response.isSuccessful(), response.isRedirect(), response.isError()]).toEqual(expected);
  });

  test.each([
    ['ISO-8859-1', [0xe9], 'é'],
    ['"windows-1252"', [0x80], '€'],
    ['Shift_JIS', [0x93, 0xfa], '日'],
    ['utf-8', [0xef, 0xbb, 0xbf, 0x61], 'a'],
    ['utf8mb4', [0xc3, 0xa9], 'é'],
  ])('decodes %s', async (charset, bytes, text) => {
    const response = inCharset(charset, ...bytes);
    expect(await response.text()).toBe(text);
    expect(await HttpResponse.fromString(String(response)).text()).toBe(text);
  });

  test('does not guess at an unknown charset', async () => {
    expect((await failureOf(inCharset('klingon', 0xe9).text())).message).toContain("can't be decoded as klingon");
  });

  test('JSON of a 204 is undefined, and anything else must parse', async () => {
    expect(await new HttpResponse('', { status: 204 }).json()).toBeUndefined();
    expect((await failureOf(new HttpResponse('').json())).message).toContain('is empty');
    expect(await failureOf(new HttpResponse('<b>', { url: 'http://a/b?c=d' }).json())).toMatchObject({
      kind: 'reply',
      message: 'The 200 reply from http://a/b is not JSON. Read it with text().',
    });
  });

  test('toString describes the decoded body', () => {
    const body = gzipSync('é');
    const response = HttpResponse.fromString(
      join(`${ok}Content-Encoding: gzip\r\nContent-Length: ${body.length}\r\n\r\n`, body),
    );
    expect(String(response)).toBe(`${ok}Content-Length: 2\r\n\r\né`);
  });
});

describe('fromString', () => {
  const zipped = gzipSync('hé');

  test.each([
    ['LF', 'HTTP/1.0 200 OK\nA: b\n\nhé'],
    ['HTTP/2, with no text', 'HTTP/2 200\r\n\r\nhé'],
    ['interim replies', `HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n${ok}\r\nhé`],
    ["a length in bytes, and an editor's line end", `${ok}Content-Length: 3\r\nContent-Length: 3\r\n\r\nhé\n`],
    ['chunks with extensions and trailers', `${chunked}1;a=b\r\nh\r\n02 \r\né\r\n0\r\nA: b\r\n\r\n`],
    ['chunks despite a length', `${ok}Content-Length: 1\nTransfer-Encoding: Chunked\n\n3\nhé\n0\n`],
    ['gzip', encoded('gzip', zipped)],
    ['gzip in a string', encoded('gzip', zipped).toString('latin1')],
    ['gzip in two members', encoded('x-gzip', join(gzipSync('h'), gzipSync('é')))],
    ['deflate', encoded('deflate', deflateSync('hé'))],
    ['bare deflate', encoded('deflate', deflateRawSync('hé'))],
    ['two codings', encoded('deflate, gzip', gzipSync(deflateSync('hé')))],
    [
      'gzip in chunks',
      join(`${ok}Transfer-Encoding: gzip, chunked\r\n\r\n${zipped.length.toString(16)}\r\n`, zipped, '\r\n0\r\n\r\n'),
    ],
    ['Latin-1 in a string', `${ok}Content-Type: text/plain; charset=latin1\r\nContent-Length: 2\r\n\r\nhé`],
  ])('reads %s', async (_, message) => {
    const response = HttpResponse.fromString(message);
    expect([response.status, response.statusText, await response.text()]).toEqual([200, 'OK', 'hé']);
  });

  test('reads folded and repeated headers', () => {
    const { headers, statusText } = HttpResponse.fromString(
      'HTTP/1.1 200 Fine\nA: 1\n\t 2\na:3 \nSet-Cookie: b=1\nSet-Cookie: c=2\n__proto__: x',
    );
    expect([statusText, headers.get('a'), headers.getSetCookie()]).toEqual(['Fine', '1 2, 3', ['b=1', 'c=2']]);
  });

  test('an empty body is empty under any coding', async () => {
    expect(await HttpResponse.fromString(encoded('gzip', Buffer.alloc(0))).text()).toBe('');
  });

  test('expects no body after HEAD or 304', async () => {
    expect(await HttpResponse.fromString(`${ok}Content-Length: 9\r\n\r\n`, { method: 'HEAD' }).text()).toBe('');
    expect(await HttpResponse.fromString('HTTP/1.1 304\r\nContent-Length: 9\r\n\r\n').text()).toBe('');
  });

  test.each([
    ['', /is empty/],
    ['<html>', /status line/],
    ['HTTP/1.1 999 No', /status line/],
    ['HTTP/1.1 100 Continue\r\n\r\n', /no final reply/],
    ['HTTP/1.1 204\r\n\r\nbody', /can't have a body/],
    [`${ok}A: b\r\nbody`, /header 2 has no colon/],
    [`${ok}A b: c`, /name of header 1/],
    [`${ok} a: b`, /indented/],
    [`${ok}A: b\rc`, /lone CR/],
    [`${ok}Content-Length: 5\r\n\r\nab`, /has 2 bytes, but Content-Length says 5/],
    [`${ok}Content-Length: 1\r\n\r\nab`, /has 2 bytes, but Content-Length says 1/],
    [`${ok}Content-Length: -1\r\n\r\n`, /not a whole number/],
    [`${ok}Content-Length: 1\r\nContent-Length: 2\r\n\r\na`, /disagree/],
    [`${chunked}zz\r\n`, /not a hexadecimal/],
    [`${chunked}ff\r\nab`, /chunk 1 is cut short/],
    [`${chunked}1\r\nab\r\n0\r\n\r\n`, /longer than its size/],
    [`${chunked}1\r\na\r\n`, /without its last chunk/],
    [`${chunked}0\r\n\r\nmore`, /more data follows/],
    [encoded('br', zipped), /encoded as "br"/],
    [encoded('gzip', Buffer.from('plain text')), /gzip body is damaged/],
    [encoded('gzip', zipped.subarray(0, -3)), /gzip body/],
    [encoded('gzip', zipped.with(-5, 0)), /checksum/],
    [encoded('deflate', deflateSync('a').with(-1, 0)), /checksum/],
    [encoded('deflate', join(deflateRawSync('a'), Buffer.alloc(1e6))), /decode to nothing/],
    [encoded('gzip', Buffer.concat(Array(50_000).fill(zipped))), /more than 2000 members/],
    [encoded('gzip', zipped).toString('utf8'), /as a Uint8Array/],
    [`${ok}A: ${' '.repeat(1e6)}b`, /over 65536 bytes/],
    [ok + 'A: b\r\n'.repeat(2e5), /more than 1000 headers/],
    [encoded('gzip,'.repeat(6), zipped), /more than 5 encodings/],
  ])('names the cause in malformed message %#', (message, cause) => {
    expect(() => HttpResponse.fromString(message)).toThrow(
      expect.objectContaining({ kind: 'reply', message: expect.stringMatching(cause) }),
    );
  });

  test('stops a gzip bomb at the limit', () => {
    const bomb = encoded('gzip', gzipSync(Buffer.alloc(2e7)));
    expect(() => HttpResponse.fromString(bomb, { maxBytes: 1e6 })).toThrow(
      expect.objectContaining({ kind: 'too-large' }),
    );
  });

  test('reads a megabyte of folds, of interim replies, or of one-byte chunks', async () => {
    expect(HttpResponse.fromString(`${ok}A: b${'\n c'.repeat(333_333)}`).headers.get('a')).toHaveLength(666_667);
    expect(HttpResponse.fromString(`${'HTTP/1.1 100\n\n'.repeat(70_000)}${ok}`).status).toBe(200);
    expect(await HttpResponse.fromString(`${chunked}${'1\na\n'.repeat(250_000)}0\n`).bytes()).toHaveLength(250_000);
  });

  const compressors = { identity: (bytes: Uint8Array) => bytes, gzip: gzipSync, deflate: deflateSync };
  const messages = fc
    .tuple(
      fc.uint8Array({ maxLength: 9000, size: 'max' }),
      fc.constantFrom('identity', 'gzip', 'deflate'),
      fc.integer({ min: 20, max: 5000 }),
      fc.constantFrom('\n', '\r\n'),
    )
    .map(([body, coding, size, end]) => {
      const wire = compressors[coding](body);
      const parts = [['HTTP/1.1 200 OK', 'Transfer-Encoding: chunked', `Content-Encoding: ${coding}`, end].join(end)];
      for (let offset = 0; offset < wire.length; offset += size) {
        const chunk = wire.subarray(offset, offset + size);
        parts.push(chunk.length.toString(16) + end, chunk, end);
      }
      return { body, message: join(...parts, `0${end}${end}`) };
    });

  test('any body survives any coding and chunking', async () => {
    const survives = fc.asyncProperty(messages, async ({ body, message }) => {
      expect(Buffer.from(await HttpResponse.fromString(message).bytes()).equals(body)).toBe(true);
    });
    await fc.assert(survives, { seed: 8, numRuns: 150 });
  });

  test('any input gives a reply or our own error', () => {
    const tokens = [
      ok,
      'HTTP/1.1 100\n',
      '\r',
      '\n',
      '\r\n',
      ' ',
      ':',
      '0',
      'f',
      '\0',
      'é',
      '😀',
      'Content-Length: ',
      'Content-Encoding: deflate\n',
      'Content-Encoding: gzip\n',
      'Transfer-Encoding: chunked\n',
    ];
    const soup = fc.array(fc.constantFrom(...tokens), { maxLength: 20 }).map((parts) => ok + parts.join(''));
    const damaged = fc
      .tuple(messages, fc.nat(160), fc.nat(255))
      .map(([{ message }, index, byte]) => message.with(index % message.length, byte));
    let read = 0;
    const settles = fc.property(fc.oneof(soup, soup, damaged, fc.uint8Array()), (message) => {
      try {
        const { status } = HttpResponse.fromString(message);
        read++;
        return status >= 100;
      } catch (error) {
        return error instanceof HttpError;
      }
    });
    fc.assert(settles, { seed: 8, numRuns: 2000 });
    expect(read).toBeGreaterThan(100);
  });
});
