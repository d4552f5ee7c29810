/**
 * A pattern for `text.replace(pattern, '')` that strips both ends of the text. `characters` is the inside of a
 * Unicode-mode character class, such as `\\s,;`. Unlike a plain `[…]+$`, it reads each inner run only once.
 */
export function trimPattern(characters: string): RegExp {
  return new RegExp(`^[${characters}]+|(?<![${characters}])[${characters}]+$`, 'gu');
}

const isBlank = (character: string): boolean => ' \t\n\r\0\v'.includes(character);

/** `trim()`: strips spaces, tabs, line breaks, NUL and vertical tabs, but no form feed and no Unicode space. */
export function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text.charAt(start))) start++;
  while (start < end && isBlank(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}
