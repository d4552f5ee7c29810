import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bundleFolder } from './bundle-sdk.js';

export const emptyPage = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>';

export const html = (body, headers) =>
  new Response(body, { headers: { 'content-type': 'text/html; charset=utf-8', ...headers } });

export const script = (body, headers) =>
  new Response(body, { headers: { 'content-type': 'text/javascript', ...headers } });

/**
 * A `Request` to `Response` handler that serves the built package at `/sdk/index.js`, `/sdk/uri.js` and so on.
 * Other paths go to `handler`, and get an empty page when it returns nothing.
 */
export function site(handler) {
  return async (request) => {
    const { pathname } = new URL(request.url);
    if (pathname.startsWith('/sdk/')) return script(await readFile(join(bundleFolder, pathname.slice('/sdk/'.length))));
    return (await handler?.(request, pathname)) ?? html(emptyPage);
  };
}
