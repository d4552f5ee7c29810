/** Encodes all but the unreserved characters, as PHP's `rawurlencode` does. */
export function percentEncode(text: string): string {
  // Half a surrogate pair has no UTF-8 form. It becomes U+FFFD, as in `URL`.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Decodes every `%XX`. A stray `%` is kept, and bytes that aren't UTF-8 become U+FFFD. */
export function percentDecode(text: string): string {
  // Most escapes stand for ASCII, for which this loop is faster than the platform's decoder.
  let decoded = '';
  let start = 0;
  for (let percent = text.indexOf('%'); percent >= 0; percent = text.indexOf('%', start)) {
    const code = hexValue(text.charCodeAt(percent + 1)) * 16 + hexValue(text.charCodeAt(percent + 2));
    if (code > 127) return decodeUtf8(text);
    decoded += text.slice(start, percent) + String.fromCharCode(code);
    start = percent + 3;
  }
  return start > 0 ? decoded + text.slice(start) : text;
}

/** The value of a hexadecimal digit's character code. Anything else gives a value past ASCII. */
function hexValue(code: number): number {
  if (code > 47 && code < 58) return code - 48;
  const lowerCase = code | 32;
  return lowerCase > 96 && lowerCase < 103 ? lowerCase - 87 : 128;
}

function decodeUtf8(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // The platform's lenient decoder is slower, and would take `+` and `&` for syntax.
    return new URLSearchParams(`=${text.replace(/[+&]|[^ -~]+/g, percentEncode)}`).get('') as string;
  }
}
