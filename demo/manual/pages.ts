import { marked, type Token } from 'marked';

/** The text under one heading. A page's first section has its title, and no anchor. */
export interface Section {
  heading: string;
  anchor: string;
  depth: number;
  text: string;
}

/** One manual, by its path in the repository. */
export interface ManualPage {
  path: string;
  title: string;
  tokens: Token[];
  sections: Section[];
}

const sources = import.meta.glob<string>(['../../README.md', '../../lib/**/*.md', '../../e2e/bench/README.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The id that GitHub gives a heading, which the manuals' links use. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** Markdown without its links' addresses, and without the marks of code, bold text and tables. */
const plainText = (markdown: string): string =>
  markdown
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/^```.*|`|\*\*/gm, '')
    .replace(/(\s*\|(\s*-{3,})?)+/g, ' ·')
    .replace(/\s+/g, ' ');

function readPage(path: string, source: string): ManualPage {
  const tokens = marked.lexer(source);
  const sections: Section[] = [];
  for (const token of tokens) {
    const section = sections.at(-1);
    if (token.type === 'heading') {
      const heading = plainText(token.text);
      sections.push({ heading, anchor: section ? anchorOf(heading) : '', depth: token.depth, text: '' });
    } else if (section) section.text += plainText(token.raw);
  }
  return { path, title: sections[0]?.heading ?? path, tokens, sections };
}

/** Every manual there is. */
export const pages = Object.entries(sources).map(([file, source]) => readPage(file.slice('../../'.length), source));

export const findPage = (path: string): ManualPage | undefined => pages.find((page) => page.path === path);

export const addressOf = ({ path }: ManualPage, anchor = ''): string => `?page=${path}${anchor && `#${anchor}`}`;
