// Makes one transfer, and prints the bytes moved and how far the resident memory rose.
import { createReadStream, openAsBlob } from 'node:fs';
import ky from 'ky';
import { download, downloadRanges, HttpClient } from 'xnode-sdk/http';

const [name, baseUrl, path] = process.argv.slice(2);
const http = new HttpClient({ baseUrl, timeout: Infinity });
const file = await openAsBlob(path);

async function count({ body }) {
  let bytes = 0;
  for await (const chunk of body) bytes += chunk.length;
  return bytes;
}

const upload = async (options) => (await http.post('upload', options)).json();

const api = ky.create({ hooks: { beforeRequest: [() => {}], afterResponse: [() => {}] } });

const transfers = {
  kyStream: async () => count(await download(http, 'download', { ky: api })),
  kyFile: () => upload({ body: file, ky: api }),
  stream: async () => count(await download(http, 'download')),
  ranges: async () => count(await downloadRanges(http, 'download')),
  bareDownload: async () => count(await fetch(`${baseUrl}/download`)),
  file: () => upload({ body: file }),
  multipart: () => upload({ multipart: { title: 'Zeros', file }, onUploadProgress() {} }),
  fileStream: () => upload({ body: ReadableStream.from(createReadStream(path)) }),
  ownFetch: () => upload({ body: file, fetch: (request) => fetch(request, { redirect: 'error' }) }),
  bareUpload: async () => (await fetch(`${baseUrl}/upload`, { method: 'POST', body: file })).json(),
};

// Node loads its fetch on first use, which is no cost of the transfer.
await upload({ body: 'a' });
const before = process.memoryUsage.rss();
const bytes = await transfers[name]();
console.log(JSON.stringify({ bytes, added: process.resourceUsage().maxRSS * 1024 - before }));
