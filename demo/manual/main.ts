import { marked } from 'marked';
import { afterRestore } from '../shared/after-edits.ts';
import { notice } from '../shared/blocks.ts';
import { highlight } from '../shared/code-pane.ts';
import { create, find } from '../shared/elements.ts';
import { contents } from './contents.ts';
import { addressOf, anchorOf, findPage, type ManualPage } from './pages.ts';
import { search } from './search.ts';

/** Points a link at this page if it leads to a manual. A link to another file of the repository becomes text. */
function relink(link: HTMLAnchorElement, from: string): void {
  const { protocol, pathname, hash } = new URL(link.getAttribute('href') ?? '', `file:///${from}`);
  if (protocol !== 'file:') return;
  const page = findPage(pathname.slice(1));
  if (page) link.href = addressOf(page, hash.slice(1));
  else link.replaceWith(...link.childNodes);
}

function render({ path, tokens }: ManualPage): DocumentFragment {
  // Only the project's own manuals get here, so their markup is trusted.
  const { content } = create('template', { innerHTML: marked.parser(tokens) });
  for (const image of content.querySelectorAll('img')) image.remove();
  for (const link of content.querySelectorAll('a')) relink(link, path);
  for (const heading of content.querySelectorAll('h2, h3, h4')) heading.id = anchorOf(heading.textContent);
  for (const code of content.querySelectorAll('.language-ts, .language-tsx, .language-mjs, .language-php')) {
    code.replaceChildren(...highlight(code.textContent));
  }
  for (const scrolling of content.querySelectorAll<HTMLElement>('pre, table')) scrolling.tabIndex = 0;
  return content;
}

// These are found before a manual's headings can bring in an id of the same name.
const article = find('#manual');
const query = find<HTMLInputElement>('#manual-query');
const results = find('#manual-results');
const count = find('#manual-count');
const tree = find<HTMLDetailsElement>('#manual-contents');

function showResults(): void {
  const items = search(query.value);
  const isSearching = query.value.trim() !== '';
  count.textContent = isSearching ? `${items.length || 'No'} ${items.length === 1 ? 'result' : 'results'}` : '';
  find('ol', results).replaceChildren(...items);
  results.hidden = items.length === 0;
  article.hidden = items.length > 0;
}

const path = new URLSearchParams(location.search).get('page') ?? 'README.md';
const page = findPage(path);
document.title = `${page?.title ?? 'No such page'} · Manuals · xnode-sdk`;
if (page) article.append(render(page));
else
  article.append(create('h1', {}, 'No such page'), notice('bad', `There is no manual at ${path}`, 'Try the search.'));

tree.append(contents(page));
tree.open = matchMedia('(width >= 60rem)').matches;
tree.scrollTop = (tree.querySelector<HTMLElement>('[aria-current]')?.offsetTop ?? 0) - tree.clientHeight / 3;
query.addEventListener('input', showResults);
afterRestore(find('#manual-search'), showResults);
find('#manual-search').addEventListener('submit', (event) => {
  event.preventDefault();
  results.querySelector('a')?.click();
});
// A link within this manual loads no new page, so the results have to make way for it.
find('#main').addEventListener('click', ({ target }) => {
  const link = (target as Element).closest('a');
  if (link?.search !== location.search) return;
  query.value = '';
  showResults();
});
document.getElementById(location.hash.slice(1))?.scrollIntoView();
