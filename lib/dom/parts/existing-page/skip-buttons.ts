import type { Hooks } from '../../core/hooks.js';

/** `btnCancel`, `nav[go_back]` and `« Back` as lower-case words, each followed by a space. */
const toWords = (text: string): string =>
  (text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\p{M}]+/gu) ?? [])
    .map((word) => `${word.toLowerCase()} `)
    .join('');

/**
 * Lets some buttons skip the rules. One of `words` may stand anywhere in a button's name or id. Its caption has to begin
 * with it, or "Save and go back" would count. A fieldset's name is not the button's: `back[save]` is a Save button.
 */
export function skipButtons(words: readonly string[]): Partial<Hooks> {
  const wanted = words.map(toWords).filter(Boolean);
  return {
    skipsRules({ name, id, value, textContent }) {
      const names = [name.replace(/.*\[(?!])/, ''), id].map((text) => ` ${toWords(text)}`);
      const captions = [value, textContent].map(toWords);
      const isWanted = (word: string) =>
        names.some((text) => text.includes(` ${word}`)) || captions.some((text) => text.startsWith(word));
      return wanted.some(isWanted) || undefined;
    },
  };
}
