import { marked } from 'marked';
import { notice } from '../shared/blocks.ts';
import { highlight } from '../shared/code-pane.ts';
import { create, find } from '../shared/elements.ts';

const manuals = import.meta.glob<string>(['../../README.md', '../../lib/**/*.md', '../../e2e/bench/README.md'], {
  query: '?raw',
  import: 'default',
});
const loaderOf = (path: string): (() => Promise<string>) | undefined => manuals[`../../${path}`];

/** Points a link at this page if it leads to a manual. A link to another file of the repository becomes text. */
function relink(link: HTMLAnchorElement, from: string): void {
  const { protocol, pathname, hash } = new URL(link.getAttribute('href') ?? '', `file:///${from}`);
  if (protocol !== 'file:') return;
  const path = pathname.slice(1);
  if (loaderOf(path)) link.href = `?page=${path}${hash}`;
  else link.replaceWith(...link.childNodes);
}

const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

async function show(article: HTMLElement, path: string): Promise<void> {
  const load = loaderOf(path);
  if (!load) {
    article.append(create('h1', {}, 'Manuals'), notice('bad', `There is no manual at ${path}`));
    return;
  }
  // Only the project's own manuals get here, so their markup is trusted.
  const template = create('template', { innerHTML: await marked(await load()) });
  const { content } = template;
  for (const image of content.querySelectorAll('img')) image.remove();
  for (const link of content.querySelectorAll('a')) relink(link, path);
  for (const heading of content.querySelectorAll('h2, h3')) heading.id = anchorOf(heading.textContent);
  for (const code of content.querySelectorAll('.language-ts')) code.replaceChildren(...highlight(code.textContent));
  for (const scrolling of content.querySelectorAll<HTMLElement>('pre, table')) scrolling.tabIndex = 0;
  article.append(content);
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
}

show(find('#manual'), new URLSearchParams(location.search).get('page') ?? 'README.md');
