import assert from 'node:assert/strict';
import fastUri from 'fast-uri';
import qs from 'qs';
import { formatQuery, parseQuery, Uri } from 'xnode-sdk/uri';
import { reportGrowth } from '../growth.js';
import { reportFigure, reportRatio } from '../report.js';
import { timeInterleaved } from '../timing.js';

async function compare(label, contenders, expected, atLeast) {
  const check = (result) => assert.deepEqual(result, expected);
  const { ours, peer } = await timeInterleaved(contenders, { check });
  reportRatio(label, peer, ours, { atLeast });
}

const uris = [
  'https://example.com/a/b?c=1#d',
  'http://user:pw@192.168.0.1:8080/',
  'https://shop.example.org/caf%C3%A9/12',
  '../a/b',
];
await compare(
  'Uri.parse: times as fast as fast-uri',
  { ours: () => uris.map((uri) => Uri.parse(uri).host), peer: () => uris.map((uri) => fastUri.parse(uri).host) },
  ['example.com', '192.168.0.1', 'shop.example.org', undefined],
  1,
);

const base = 'http://example.com/b/c/d?q';
const references = ['g', '../../g?y#s', '/a/./b', '//other.example/x', '?y'];
await compare(
  'Uri.merge, text to text: times as fast as fast-uri',
  {
    ours: () => references.map((text) => `${Uri.merge(base, text)}`),
    peer: () => references.map((text) => fastUri.resolve(base, text)),
  },
  references.map((text) => new URL(text, base).href),
  1,
);

const queries = {
  flat: { q: 'red shoes', page: '2', sort: 'price', order: 'asc', lang: 'en', utm_source: 'news' },
  nested: { filter: { tags: ['a', 'b', 'c'], price: { min: '1', max: '9' } }, page: '2' },
  '15 rows': { rows: Array.from({ length: 15 }, (_, id) => ({ id: `${id}`, name: `Café ${id}` })) },
};
for (const [name, values] of Object.entries(queries)) {
  const query = formatQuery(values);
  await compare(
    `parseQuery, ${name}: times as fast as qs`,
    { ours: () => parseQuery(query), peer: () => qs.parse(query) },
    values,
    3,
  );
}

for (const piece of ['a/../', '%', ':@']) {
  await reportGrowth(`Checking and normalizing "${piece}"`, {
    makeText: (length) => `http://a/${piece.repeat(length / piece.length)}`,
    read: (text) => Uri.parse(text).normalize().isValid(),
    check: assert.ok,
  });
}
for (const piece of ['&', '%', '[']) {
  await reportGrowth(`parseQuery of "${piece}"`, {
    makeText: (length) => `a=1&b${piece.repeat(length)}`,
    read: parseQuery,
    check: ({ a }) => assert.equal(a, '1'),
  });
}

gc();
const before = process.memoryUsage().heapUsed;
const sparse = parseQuery(Array.from({ length: 10_000 }, (_, index) => `a${index}[1000][999999999]=x`).join('&'));
gc();
reportFigure(
  'Memory held by 10,000 names like a[1000][999999999]',
  (process.memoryUsage().heapUsed - before) / 1e6,
  'MB',
  { atMost: 10 },
);
assert.equal(sparse.a9999[1000][999999999], 'x');
