import { tlds } from '@hapi/tlds';

/** Up to 63 characters, so that no label is too long: lower-case labels with single hyphens, and an ending of letters. */
const plainDomain = /(?:[a-z\d]+[.-])*[a-z\d]+\.[a-z]{2,}$/y;

/** Whether `text`, from `start` on, is a valid domain name of the usual kind. This is quick, and most names end here. */
export function isPlainDomain(text: string, start = 0): boolean {
  plainDomain.lastIndex = start;
  return text.length - start < 64 && plainDomain.test(text) && tlds.has(text.slice(text.lastIndexOf('.') + 1));
}
