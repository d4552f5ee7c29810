/** How many characters a person sees in `text`, like PHP's `grapheme_strlen`. It may stop once it has counted `enough`. */
export function countCharacters(text: string, enough: number): number {
  // Below U+0300, only CR and LF join into one.
  if (!/[\u0300-\uffff\r]/.test(text)) return text.length;
  const segmenter = new Intl.Segmenter();
  let count = 0;
  // Some engines copy the whole input for every segment, so each is looked for in a window that grows as needed.
  for (let start = 0, size = 16; start < text.length && count < enough; size *= 2) {
    const { length } = (segmenter.segment(text.slice(start, start + size)).containing(0) as Intl.SegmentData).segment;
    if (length < size - 2) {
      start += length;
      size = 8;
      count++;
    }
  }
  return count;
}
