// The package's own stream holds a whole block, up to 46 MB, as an array of numbers. Its decoder gives each byte.
declare module '@openpgp/unbzip2-stream/lib/bzip2.js' {
  /** Reads that many bits. `null` skips to the start of the next byte. */
  type ReadBits = (count: number | null) => number;

  const decoder: {
    /** Reads the start of a stream, and gives its block size in units of 100,000 bytes. */
    header(readBits: ReadBits): number;
    /** Decodes one block, and gives the stream's checksum so far, or `null` at its end. Throws on bad data. */
    decompress(
      readBits: ReadBits,
      write: (byte: number) => void,
      workspace: Int32Array,
      blockSize: number,
      checksum: number,
    ): number | null;
  };
  export default decoder;
}
