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
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    // The platform's lenient decoder is slower, and would take `+` and `&` for syntax.
    return new URLSearchParams(`=${text.replace(/[+&]|[^ -~]+/g, percentEncode)}`).get('') as string;
  }
}
