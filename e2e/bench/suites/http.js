// The memory that large transfers add. Each runs in a process of its own, since a peak can't be reset.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { reportFigure } from '../report.js';

const downloadBytes = 1e9;
const uploadBytes = 5e8;
const target = { atMost: 100 };

function* zeros(length) {
  const chunk = Buffer.alloc(2 ** 18);
  for (let left = length; left > 0; left -= chunk.length) yield chunk.subarray(0, left);
}

const server = createServer(async (request, reply) => {
  if (request.url === '/download') {
    const [start = 0, last = Infinity] = request.headers.range?.match(/\d+/g).map(Number) ?? [];
    const end = Math.min(last + 1, downloadBytes);
    if (request.headers.range)
      reply.writeHead(206, { etag: '"1"', 'content-range': `bytes ${start}-${end - 1}/${downloadBytes}` });
    return Readable.from(zeros(end - start)).pipe(reply);
  }
  let received = 0;
  for await (const chunk of request) received += chunk.length;
  reply.end(`${received}`);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const folder = await mkdtemp(join(tmpdir(), 'xnode-bench-'));
const path = join(folder, 'upload.bin');
try {
  await writeFile(path, '');
  await truncate(path, uploadBytes);
  for (const [label, transfer, expected, goal] of [
    ['1 GB down, download()', 'stream', downloadBytes, target],
    ['1 GB down, downloadRanges()', 'ranges', downloadBytes, target],
    ["1 GB down, through an application's ky", 'kyStream', downloadBytes, target],
    ['1 GB down, bare fetch', 'bareDownload', downloadBytes],
    ['500 MB up, a file as the body', 'file', uploadBytes, target],
    ['500 MB up, multipart with progress', 'multipart', uploadBytes, target],
    ['500 MB up, a stream as the body', 'fileStream', uploadBytes, target],
    ["500 MB up, own fetch with redirect: 'error'", 'ownFetch', uploadBytes, target],
    ["500 MB up, through an application's ky", 'kyFile', uploadBytes, target],
    ['500 MB up, bare fetch', 'bareUpload', uploadBytes],
  ]) {
    const args = [
      join(import.meta.dirname, '../http/transfer.js'),
      transfer,
      `http://127.0.0.1:${server.address().port}`,
      path,
    ];
    const { bytes, added } = JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
    // A multipart body has its headers too.
    const slack = transfer === 'multipart' ? 1000 : 0;
    if (!(bytes >= expected && bytes <= expected + slack)) throw new Error(`${label} moved ${bytes} bytes.`);
    reportFigure(`${label}: peak memory added`, added / 1e6, 'MB', goal);
  }
} finally {
  server.close();
  await rm(folder, { recursive: true });
}
