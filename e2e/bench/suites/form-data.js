import assert from 'node:assert/strict';
import { encodeMultipart } from 'xnode-sdk/form-data';
import { reportFigure } from '../report.js';

const file = new File(Array(200).fill(new Blob([new Uint8Array(1e6)])), 'large.bin');
// Node loads its FormData on first use, which takes memory too.
encodeMultipart({});
const before = process.memoryUsage().rss;
const { body } = encodeMultipart({ title: 'Large', file });
reportFigure('Memory added by encoding a 200 MB file', (process.memoryUsage().rss - before) / 1e6, 'MB', {
  atMost: 10,
});
assert.ok(body.size > file.size);
