// Reads one large reply, and prints what became of it. Its parent limits the heap.
import { HttpResponse } from 'xnode-sdk/http';
import { PhpRpcClient, XmlRpcClient } from 'xnode-sdk/rpc';

const limit = 64 * 2 ** 20 - 1000;

/** As many items as fit in the size limit, or `most`. They are kept off the heap, as a reply's bytes are. */
function fill(item, most = Infinity) {
  const bytes = Buffer.alloc(limit);
  let length = 0;
  let count = 0;
  for (; count < most && length < limit - 200; count++) length += bytes.write(item(count), length, 'latin1');
  return { bytes: bytes.subarray(0, length), count };
}

const repeat = (text) => Buffer.alloc(limit - (limit % text.length), text, 'latin1');
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const call = (Client, body) => new Client('http://127.0.0.1/', { fetch: () => new Response(body) }).call('a');

function php(item, most) {
  const { bytes, count } = fill(item, most);
  return call(PhpRpcClient, join(`a:1:{s:6:"result";a:${count}:{`, bytes, '}}'));
}

const xml = (...parts) =>
  call(
    XmlRpcClient,
    join('<methodResponse><params><param><value>', ...parts, '</value></param></params></methodResponse>'),
  );
const xmlList = (bytes) => xml('<array><data><value>😀</value>', bytes, '</data></array>');
const member = (name) => `<member><name>${name}</name><value/></member>`;
const raw = (...parts) => HttpResponse.fromString(join('HTTP/1.1 200 OK\r\n', ...parts)).bytes();

const replies = {
  'XML-RPC, 1.8 million integers': () =>
    xmlList(fill((index) => `<value><int>${index % 10}</int></value>`, 1.8e6).bytes),
  'XML-RPC, empty values': () => xmlList(repeat('<value/>')),
  'XML-RPC, binary strings': () => xmlList(repeat('<value><base64/></value>')),
  'XML-RPC, structs with a numeric key': () => xmlList(repeat(`<value><struct>${member(1000)}</struct></value>`)),
  'XML-RPC, structs with a key each': () =>
    xmlList(fill((index) => `<value><struct>${member(`k${index}`)}</struct></value>`).bytes),
  'XML-RPC, entities': () => xml(repeat('&lt;')),
  'XML-RPC, carriage returns': () => xml(repeat('\r')),
  'XML-RPC, text in pieces': () => xml(repeat('a<?a?>')),
  'XML-RPC, one Base64 value': () => xml('<base64>', repeat('AAA\nA'), '</base64>'),
  'PHP, 3.9 million integers': () => php((index) => `i:${index};i:${index % 10};`, 3.9e6),
  'PHP, binary strings': () => php((index) => `i:${index};s:1:"\xff";`),
  'PHP, one struct': () => php((index) => `s:5:"${index.toString(36).padStart(5, '_')}";N;`),
  'PHP, structs with a numeric key': () => php((index) => `i:${index};a:1:{i:1000;N;}`),
  'PHP, lists of one': () => php((index) => `i:${index};a:1:{i:0;N;}`),
  'PHP, references': () => php((index) => (index ? `i:${index};r:${index + 2};` : 'i:0;N;'), 3e6),
  'Raw, 5 million chunks': () =>
    raw('Transfer-Encoding: chunked\r\n\r\n', Buffer.alloc(3e7, '1\r\na\r\n'), '0\r\n\r\n'),
  'Raw, a header folded without end': () => raw('A: 1\r\n', repeat(' a\n')),
  'Raw, Latin-1 as a string': () =>
    HttpResponse.fromString(
      `HTTP/1.1 200 OK\nContent-Type: text/plain; charset=latin1\n\n${'a'.repeat(limit)}`,
    ).bytes(),
};

const [name] = process.argv.slice(2);
if (name) {
  let outcome = 'read';
  try {
    await replies[name]();
  } catch (error) {
    if (error.kind !== 'too-large') throw error;
    outcome = 'refused as too large';
  }
  console.log(JSON.stringify({ outcome, peak: process.resourceUsage().maxRSS * 1024 }));
} else {
  console.log(JSON.stringify(Object.keys(replies)));
}
