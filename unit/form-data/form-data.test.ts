import { describe, expect, it } from 'vitest';
import { encodeMultipart, fromFormData, toFormData } from 'xnode-sdk/form-data';
import { serve } from '../support/loopback.js';

const describeFile = async (file: unknown) => {
  const { name, type } = file as File;
  return [name, type, await (file as File).text()];
};

describe('toFormData and fromFormData', () => {
  it('round-trips nested values with files', () => {
    const avatar = new File(['x'], 'me.png');
    const values = { user: { 'first name': 'Ada', avatar, tags: ['a', 'b'] } };
    const formData = toFormData(values);
    expect([...formData.keys()]).toEqual(['user[first name]', 'user[avatar]', 'user[tags][0]', 'user[tags][1]']);
    expect(fromFormData(formData)).toEqual(values);
    expect(formData.get('user[avatar]')).toBe(avatar);
  });

  it.each([
    [new Blob(['hi'], { type: 'a/b' }), ['blob', 'a/b', 'hi']],
    [{ filename: 'f', type: 'a/b', content: 'hi' }, ['f', 'a/b', 'hi']],
    [{ filename: 'f', content: new Uint8Array([104, 105]) }, ['f', '', 'hi']],
    [{ filename: 'f', content: new Uint8Array([104, 105]).buffer }, ['f', '', 'hi']],
    [{ filename: 'f', content: new Blob(['hi'], { type: 'a/b' }) }, ['f', 'a/b', 'hi']],
  ])('makes a file from %o', async (source, expected) => {
    expect(await describeFile(toFormData({ source }).get('source'))).toEqual(expected);
  });

  it('keeps a record that only looks like a file as fields', () => {
    const values = { page: { filename: 'a', content: 'b', author: 'c' }, post: { content: 'd' } };
    expect(fromFormData(toFormData(values))).toEqual(values);
  });

  it('counts an untouched file input as no file, and an empty file as one', async () => {
    const formData = new FormData();
    formData.append('none[]', new File([], ''));
    formData.append('empty', new File([], 'empty.txt'));
    expect(Object.keys(fromFormData(formData))).toEqual(['empty']);
    expect([...toFormData({ none: new File([], '') })]).toEqual([]);
    expect(await encodeMultipart(formData).body.text()).not.toContain('none');
  });

  it('takes its limits as options', () => {
    expect(() => fromFormData(new URLSearchParams('a&b'), { maxPairs: 1 })).toThrow(RangeError);
    expect(() => toFormData({ a: [[1]] }, { maxDepth: 1 })).toThrow(RangeError);
  });
});

describe('encodeMultipart', () => {
  it('gives a body that a server reads the same way twice', async () => {
    const server = await serve(async (request) => {
      const { text, file } = fromFormData(await request.formData());
      return Response.json([text, await describeFile(file)]);
    });
    const { body, contentType } = encodeMultipart({ text: ['é\n--'], file: new File(['a\r\nb'], 'é.bin') });
    const send = async (headers = {}) => (await fetch(server.url, { method: 'POST', body, headers })).json();
    const replies = await Promise.all([send({ 'content-type': contentType }), send()]).finally(server.close);
    expect(replies).toEqual(Array(2).fill([['é\n--'], ['é.bin', 'application/octet-stream', 'a\r\nb']]));
  });

  it('keeps quotes, line breaks and a last backslash inside their header', async () => {
    const file = { filename: 'b"\r\nX: y', type: 'a/b\r\nX: y', content: '' };
    const lines = (await encodeMultipart({ 'a"\n\\': file }).body.text()).split('\r\n');
    expect(lines.slice(1, 4)).toEqual([
      'Content-Disposition: form-data; name="a%22%0A%5C"; filename="b%22%0D%0AX: y"',
      'Content-Type: application/octet-stream',
      '',
    ]);
  });

  it('uses a new boundary each time', () => {
    expect(encodeMultipart({}).contentType).not.toBe(encodeMultipart({}).contentType);
  });
});
