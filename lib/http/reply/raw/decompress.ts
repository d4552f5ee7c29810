import { Gunzip, gzipSync, Inflate, Unzlib, zlibSync } from 'fflate';
import { joinBytes } from '../../../bytes/join-bytes.js';
import { HttpError } from '../../errors/http-error.js';
import { malformed } from './message-reader.js';

/** Deflate grows at most 1,032 times, so a step of this size passes the limit by no more than about 4 MB. */
const stepBytes = 4096;

/** No real stream goes this far without output, and fflate copies its backlog at every step. */
const longestIdleRun = 262_144;

/** Each member of a gzip body costs a new window, however small it is. */
const mostMembers = 2000;

/** Undoes one content or transfer coding. The platform's `DecompressionStream` won't do, being asynchronous. */
export function decompress(bytes: Uint8Array, coding: string, maxBytes: number): Uint8Array {
  if (!['gzip', 'x-gzip', 'deflate'].includes(coding)) {
    throw new HttpError('reply', `The HTTP message is encoded as "${coding}". Only gzip and deflate can be read.`);
  }
  if (bytes.length === 0) return bytes;
  const isGzip = coding !== 'deflate';
  const isZlib = !isGzip && hasZlibHeader(bytes);
  const members: Uint8Array[] = [];
  let chunks: Uint8Array[] = [];
  let length = 0;
  let idleBytes = 0;

  const collect = (chunk: Uint8Array): void => {
    length += chunk.length;
    if (length > maxBytes) throw tooLarge(maxBytes);
    if (chunk.length > 0) idleBytes = 0;
    chunks.push(chunk);
  };
  const endMember = (end: number): void => {
    const member = joinBytes(chunks);
    chunks = [];
    // fflate verifies no checksum and exports none, but it writes them: storing the result again gives the trailer.
    const trailer = isGzip
      ? gzipSync(member, { level: 0 }).slice(-8)
      : isZlib
        ? zlibSync(member, { level: 0 }).slice(-4)
        : [];
    if (trailer.some((byte, index) => byte !== bytes[end - trailer.length + index])) {
      throw malformed(`its ${coding} body fails its checksum`);
    }
    if (members.push(member) > mostMembers) throw malformed(`its gzip body has more than ${mostMembers} members`);
  };

  // Some servers send bare deflate data, without the zlib wrapper that the standard asks for.
  const inflater = isGzip ? new Gunzip(collect) : isZlib ? new Unzlib(collect) : new Inflate(collect);
  if (inflater instanceof Gunzip) inflater.onmember = endMember;
  try {
    for (let offset = 0; offset < bytes.length; offset += stepBytes) {
      idleBytes += stepBytes;
      if (idleBytes > longestIdleRun)
        throw malformed(`its ${coding} body has a long run of bytes that decode to nothing`);
      inflater.push(bytes.subarray(offset, offset + stepBytes), offset + stepBytes >= bytes.length);
    }
  } catch (cause) {
    throw cause instanceof HttpError ? cause : malformed(`its ${coding} body is damaged or cut short`, cause);
  }
  endMember(bytes.length);
  return joinBytes(members);
}

/** The error for a body past the limit. */
export function tooLarge(maxBytes: number): HttpError {
  return new HttpError('too-large', `The HTTP message's body is over the limit of ${maxBytes} bytes. Raise maxBytes.`);
}

function hasZlibHeader([method = 0, flags = 0]: Uint8Array): boolean {
  return method % 16 === 8 && (method * 256 + flags) % 31 === 0;
}
