/** PCRE's Unicode `\s`, as the inside of a character class. JavaScript's adds U+FEFF and lacks U+0085 and U+180E. */
export const whiteSpace = '\t-\r\x85\u180e\\p{Z}';

/** `text` as a JavaScript pattern that matches only itself, outside a character class. */
export function quotePattern(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}
