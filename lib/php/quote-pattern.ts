/** `text` as a JavaScript pattern that matches only itself, outside a character class. */
export function quotePattern(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}
