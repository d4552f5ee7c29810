import { HttpError } from '../errors/http-error.js';
import type { ByteStream } from '../message/byte-stream.js';
import type { ResponseHead } from '../message/response-head.js';
import type { StreamedResponse } from '../reply/streamed-response.js';
import { changed, type RangedFile } from './ranged-file.js';

type Chunks = AsyncGenerator<Uint8Array<ArrayBuffer>, void>;

/** The file's bytes in order. Parts have the size of the first, since a server may send less than it is asked for. */
export async function* readParts(
  file: RangedFile,
  first: StreamedResponse,
  { end: size, total }: { end: number; total: number },
  concurrency: number,
): Chunks {
  const parts: Promise<Uint8Array<ArrayBuffer> | undefined>[] = [];
  let asked = size;
  let given = 0;
  const askUpTo = (count: number): void => {
    for (; parts.length + 1 <= count && asked < total; asked += size) {
      const part = file.readPart(asked, Math.min(asked + size, total), first);
      // It is awaited in its turn, which may never come.
      part.catch(() => {});
      parts.push(part);
    }
  };

  askUpTo(concurrency - 1);
  try {
    for await (const chunk of chunksOf(first.body)) {
      given += chunk.length;
      yield chunk;
    }
  } catch (error) {
    // Later parts are retried like any GET. This one was streamed, so what is left of it is asked for here.
    if (!(error instanceof HttpError && error.kind === 'network')) throw error;
  }
  if (given > size) throw changed(first);
  if (given < size) parts.unshift(file.readPart(given, size, first));

  while (given < total) {
    askUpTo(concurrency);
    const part = await parts.shift();
    if (!part) return yield* readRest(file, first, given, total);
    given += part.length;
    yield part;
  }
}

/** The bytes from `start` on, out of the whole file, for a server that has stopped honouring ranges. */
async function* readRest(file: RangedFile, first: ResponseHead, start: number, total: number): Chunks {
  let offset = 0;
  for await (const chunk of chunksOf(await file.reopen(first))) {
    if (offset + chunk.length > start) yield chunk.subarray(Math.max(start - offset, 0));
    offset += chunk.length;
  }
  if (offset !== total) throw changed(first);
}

/** Safari can't iterate a stream. */
async function* chunksOf(stream: ByteStream): Chunks {
  const reader = stream.getReader();
  for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
}
