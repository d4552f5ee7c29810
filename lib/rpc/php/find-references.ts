const colon = 0x3a;
const zero = 0x30;
const nine = 0x39;
const upperR = 0x52;
const lowerR = 0x72;

/**
 * Marks each number that follows `R:` or `r:` in serialized data. A match inside a string marks a value that no
 * reference names, which does no harm.
 */
export function findReferences(bytes: Uint8Array): Uint8Array {
  let marks = new Uint8Array();
  for (let offset = 1; offset < bytes.length; offset++) {
    if (bytes[offset] !== colon || (bytes[offset - 1] !== upperR && bytes[offset - 1] !== lowerR)) continue;
    let number = 0;
    for (let byte = bytes[offset + 1] ?? 0; byte >= zero && byte <= nine; byte = bytes[++offset + 1] ?? 0) {
      number = number * 10 + byte - zero;
    }
    // There are fewer values than bytes, so a number past the end names nothing.
    if (marks.length === 0) marks = new Uint8Array(bytes.length);
    marks[number] = 1;
  }
  return marks;
}
