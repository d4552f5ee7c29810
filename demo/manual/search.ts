import { create } from '../shared/elements.ts';
import { addressOf, type ManualPage, pages, type Section } from './pages.ts';

interface Hit {
  page: ManualPage;
  section: Section;
  score: number;
}

const count = (text: string, word: string): number => text.toLowerCase().split(word).length - 1;

/** The sections that have every word, best first. A word counts most in a heading. */
function findSections(words: string[]): Hit[] {
  const hits = pages.flatMap((page) =>
    page.sections.flatMap((section) => {
      const scores = words.map(
        (word) => 10 * count(section.heading, word) + Math.min(count(section.text, word), 5) + count(page.title, word),
      );
      return scores.includes(0) ? [] : { page, section, score: scores.reduce((sum, score) => sum + score) };
    }),
  );
  return hits.sort((first, second) => second.score - first.score);
}

/** The words around the first match, which is marked. */
function excerpt(text: string, words: string[]): HTMLElement {
  const word = words.find((each) => count(text, each)) ?? '';
  const start = text.toLowerCase().indexOf(word);
  const end = start + word.length;
  const before = start > 70 ? text.slice(start - 70, start).replace(/^\S*/, '…') : text.slice(0, start);
  const after = text.length > end + 110 ? text.slice(end, end + 110).replace(/\S*$/, '…') : text.slice(end);
  return create('p', { className: 'note' }, before, word && create('mark', {}, text.slice(start, end)), after);
}

/** A list item with a link for each section that has all the words of `query`. */
export function search(query: string): HTMLElement[] {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  return (words.length > 0 ? findSections(words) : []).map(({ page, section: { heading, anchor, text } }) => {
    const link = create('a', { href: addressOf(page, anchor) }, anchor ? `${page.title} › ${heading}` : heading);
    return create('li', {}, link, excerpt(text, words));
  });
}
