/** `URL.parse`, which like `URL.canParse` is missing from browsers that are still in use. */
export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
