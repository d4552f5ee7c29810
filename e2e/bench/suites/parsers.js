// How the time of the wire's parsers grows. Those of URIs, cookies and lib/php are in their own suites.
import assert from 'node:assert/strict';
import { HttpResponse } from 'xnode-sdk/http';
import { unserialize } from 'xnode-sdk/rpc';
import { decodeJson } from '../../../dist/protocol/decode-value.js';
import { parseArguments, parseException } from '../../../dist/protocol/headers.js';
import { reportGrowth } from '../growth.js';

const fill = (unit, length) => unit.repeat(length / unit.length);

await reportGrowth('Arguments header', {
  makeText: (length) => `${fill('a;1,', length)}b;2`,
  read: parseArguments,
  check: (list) => assert.equal(list.at(-1).name, 'b'),
});
await reportGrowth('Exception header', {
  makeText: (length) => `"${fill(';1%\xff', length)};99`,
  read: parseException,
  check: ({ code }) => assert.equal(code, 99),
});
await reportGrowth('JSON with long integers', {
  makeText: (length) => `[${fill('"\\"",9007199254740993,', length)}0]`,
  read: decodeJson,
  check: (list) => assert.equal(list[1], 9007199254740993n),
});
await reportGrowth('Raw HTTP in small chunks', {
  makeText: (length) => `HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n${fill('1\r\na\r\n', length)}0\r\n\r\n`,
  read: (text) => HttpResponse.fromString(text).text(),
  check: (body) => assert.match(body, /^a+$/),
});
await reportGrowth('PHP serialization', {
  makeText(length) {
    const items = Array.from({ length: length / 20 }, (_, index) => `i:${index};s:4:"a;b}";`);
    return `a:${items.length}:{${items.join('')}}`;
  },
  read: (text) => unserialize(text),
  check: (list) => assert.equal(list.at(-1), 'a;b}'),
});
