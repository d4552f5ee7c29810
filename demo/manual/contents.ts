import { create } from '../shared/elements.ts';
import { addressOf, findPage, type ManualPage, pages } from './pages.ts';

/** The README of the part of lib that a page is in, unless it is that README. */
function parentOf(page: ManualPage): ManualPage | undefined {
  const [part] = /^lib\/[^/]+\//.exec(page.path) ?? [];
  const parent = part ? findPage(`${part}README.md`) : undefined;
  return parent === page ? undefined : parent;
}

/** Pages come in the order in which the README first links to them. */
function inOrder(some: ManualPage[]): ManualPage[] {
  const readme = findPage('README.md')?.tokens.map(({ raw }) => raw) ?? [];
  const text = `(README.md${readme.join('')}`;
  const position = ({ path }: ManualPage): number =>
    text.includes(`(${path}`) ? text.indexOf(`(${path}`) : text.length;
  return some.toSorted((first, second) => position(first) - position(second));
}

const list = (items: HTMLElement[]): HTMLElement | false => items.length > 0 && create('ul', {}, ...items);

/** All the manuals as a tree of links, with the headings of the one that is open. */
export function contents(current: ManualPage | undefined): HTMLElement {
  function item(page: ManualPage): HTMLElement {
    const link = create('a', { href: addressOf(page), ariaCurrent: page === current ? 'true' : null }, page.title);
    const headings = (page === current ? page.sections : [])
      .filter(({ depth }) => depth === 2)
      .map(({ heading, anchor }) =>
        create('li', { className: 'heading' }, create('a', { href: `#${anchor}` }, heading)),
      );
    const children = inOrder(pages.filter((each) => parentOf(each) === page));
    return create('li', {}, link, list([...headings, ...children.map(item)]));
  }
  return create('ul', {}, ...inOrder(pages.filter((page) => !parentOf(page))).map(item));
}
