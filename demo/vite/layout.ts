import type { Plugin } from 'vite';

const pages = [
  { folder: '', title: 'Start' },
  { folder: 'form/', title: 'Form' },
  { folder: 'playground/', title: 'Playground' },
  { folder: 'call/', title: 'Call' },
  { folder: 'explorer/', title: 'Explorer' },
  { folder: 'tools/', title: 'Tools' },
  { folder: 'manual/', title: 'Manuals' },
];

/** Each page's HTML file, from the demo's root. */
export const pageFiles = pages.map(({ folder }) => `${folder}index.html`);

/** No inline scripts or styles, and no eval. The explorer may call a node at any URL. */
export const contentSecurityPolicy =
  "default-src 'self'; connect-src 'self' http: https:; base-uri 'none'; form-action 'self'; object-src 'none'";

/** Wraps each page's `<main>` in the head and the navigation that all of them share. */
export function layout(): Plugin {
  return { name: 'layout', transformIndexHtml: { order: 'pre', handler: (main, { path }) => wrap(main, path) } };
}

function wrap(main: string, path: string): string {
  const current = pages.find(({ folder }) => path === `/${folder}index.html`);
  // Relative links let the static copy live under any path.
  const root = current?.folder ? '../' : './';
  const links = pages.map(
    (page) => `<a href="${root}${page.folder}"${page === current ? ' aria-current="page"' : ''}>${page.title}</a>`,
  );
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>${current?.title} · xnode-sdk</title>
    <link rel="icon" href="/icons/logo.svg">
    <link rel="stylesheet" href="/styles/index.css">
  </head>
  <body>
    <header class="masthead">
      <a class="skip-link" href="#main">Skip to content</a>
      <a class="brand" href="${root}"><img src="/icons/logo.svg" alt="" width="24" height="24">xnode-sdk</a>
      <nav aria-label="Pages">${links.join('')}</nav>
    </header>
    ${main}
  </body>
</html>`;
}
