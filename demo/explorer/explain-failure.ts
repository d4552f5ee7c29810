import { XException } from 'xnode-sdk';
import { messageOf, notice } from '../shared/blocks.ts';
import { exceptionNotice } from '../shared/exception-notice.ts';

/** Why a node gave no description, and what to do about it. */
export async function explainFailure(error: unknown, host: string): Promise<HTMLElement> {
  if (!(error instanceof XException)) return notice('bad', 'The service cannot be described', messageOf(error));
  if (error.status === 453) return notice('bad', 'The node has no such service', error.message);
  if (error.kind !== 'network') return exceptionNotice(error);

  const url = new URL(host, location.href);
  if (url.origin !== location.origin && (await isListening(url))) {
    return notice(
      'bad',
      'The node refuses this origin',
      `A server answers at ${url.origin}, but doesn't let pages from ${location.origin} call it.`,
      `On an XNode, add '${location.origin}' to cors.origins. Another node must answer the preflight, allow XHTTP's ` +
        'headers, and list Return and Exception in Access-Control-Expose-Headers.',
    );
  }
  const isMixed = location.protocol === 'https:' && url.protocol === 'http:';
  return notice(
    'bad',
    'The node cannot be reached',
    `Nothing that this page can see answers at ${url.origin}. Check the address, and that the server is running.`,
    ...(isMixed ? ['Browsers also stop a page on https from calling most http addresses.'] : []),
  );
}

/** To a script, a refused origin and a dead server are one error. A `no-cors` request gets past the first. */
function isListening(url: URL): Promise<boolean> {
  return fetch(url, { method: 'HEAD', mode: 'no-cors', credentials: 'omit', signal: AbortSignal.timeout(3000) }).then(
    () => true,
    () => false,
  );
}
