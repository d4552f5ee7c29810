import type { Connect, Plugin } from 'vite';
import { pageFiles } from './layout.ts';

const missing =
  '<!doctype html><html lang="en"><title>No such page</title><p>There is no such page. <a href="/">Start</a>';

/** Sends `/form` on to `/form/`, as file hosts do, and answers a browser that asks for no page of ours in words. */
const route: Connect.NextHandleFunction = (request, response, next) => {
  const { pathname, search } = new URL(`http://demo${request.url}`);
  const isPage = (suffix: string): boolean => pageFiles.includes(pathname.slice(1) + suffix);
  if (isPage('/index.html')) response.writeHead(302, { Location: `${pathname}/${search}` }).end();
  else if (request.headers['sec-fetch-dest'] !== 'document' || isPage('index.html') || /\.|^\/xnode$/.test(pathname))
    next();
  else response.writeHead(404, { 'Content-Type': 'text/html' }).end(missing);
};

/** Mends the addresses that people type, which Vite would answer with an empty 404. */
export const findPages = (): Plugin => ({
  name: 'find-pages',
  configureServer: ({ middlewares }) => void middlewares.use(route),
  configurePreviewServer: ({ middlewares }) => void middlewares.use(route),
});
