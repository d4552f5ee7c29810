import { tlds } from '@hapi/tlds';

// Most names and addresses are of the usual kind, and these quick tests spare them the full ones. Each takes up to 63
// characters, so that no part can be too long.

/** Labels with single hyphens, and an ending of letters. */
const plainDomain = /^(?:[a-zA-Z\d]+[.-])*[a-zA-Z\d]+\.[a-zA-Z]{2,}$/;
const plainAddress = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*$/;

function endsInTopLevel(text: string): boolean {
  let dot = text.length - 1;
  while (dot > 0 && text[dot] !== '.') dot--;
  const ending = text.slice(dot + 1);
  return dot > 0 && (tlds.has(ending) || tlds.has(ending.toLowerCase()));
}

/** Whether `text` is a valid domain name of the usual kind. */
export const isPlainDomain = (text: string): boolean =>
  text.length < 64 && plainDomain.test(text) && endsInTopLevel(text);

/** Whether `text` is a valid email address of the usual kind. */
export const isPlainAddress = (text: string): boolean =>
  text.length < 64 && plainAddress.test(text) && endsInTopLevel(text);
