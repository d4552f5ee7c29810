const chunkLength = 2 ** 22;

/** Hands a file's bytes to `take` in pieces, so that a large one is never in memory whole. */
export async function readChunks(file: Blob, take: (bytes: Uint8Array) => void): Promise<void> {
  for (let start = 0; start < file.size; start += chunkLength) {
    take(new Uint8Array(await file.slice(start, start + chunkLength).arrayBuffer()));
  }
}
