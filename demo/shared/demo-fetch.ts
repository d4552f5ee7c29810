import type { Fetch } from 'xnode-sdk';

/** Whether `url` is the demo's node in the static copy, which has no server and so runs the node in the page. */
export function runsInPage(url: string): boolean {
  const { origin, pathname } = new URL(url, location.href);
  return import.meta.env.MODE === 'production' && origin === location.origin && pathname === '/xnode';
}

/** The platform's `fetch`, except that it hands a request for a node in the page straight to that node. */
export const demoFetch: Fetch = async (request) => {
  if (!runsInPage(request.url)) return fetch(request);
  const { node } = await import('../node/node.ts');
  return node.process(request);
};
