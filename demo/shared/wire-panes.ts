import { listing, pane } from './blocks.ts';
import { runsInPage } from './demo-fetch.ts';
import { create } from './elements.ts';
import type { Exchange, HeaderList } from './record-wire.ts';

const longestBody = 4000;
const xhttpHeader = /^(x-)?(version|service|mode|action|arguments|encoding|return|exception)$/i;

/** An exchange as two boxes: the request and the reply. */
export function wirePanes(exchange: Exchange | undefined): HTMLElement[] {
  if (!exchange) return [pane('Request', '', absent('Nothing was sent.')), pane('Reply', '', absent('No reply.'))];
  const { request, reply } = exchange;
  const { host, pathname, search } = new URL(request.url);
  return [
    pane(
      'Request',
      runsInPage(request.url) ? 'to the node in this page' : `to ${host}`,
      message(`${request.method} ${pathname}${search}`, request),
    ),
    pane('Reply', '', reply ? message(`${reply.status} ${reply.statusText}`, reply) : absent('No reply came.')),
  ];
}

/** The same two boxes while a call is under way. */
export const waitingPanes = (): HTMLElement[] => [
  pane('Request', '', absent('Sending.')),
  pane('Reply', '', absent('Waiting.')),
];

const absent = (text: string): HTMLElement => create('p', { className: 'absent' }, text);

function message(firstLine: string, { headers, body }: { headers: HeaderList; body: string }): HTMLElement {
  const lines = headers.map(([name, value]) =>
    xhttpHeader.test(name)
      ? create('span', {}, create('span', { className: 'keyword' }, `${name}:`), ` ${value}\n`)
      : create('span', { className: 'comment' }, `${name}: ${value}\n`),
  );
  const rest = body.length - longestBody;
  return listing(
    create('b', {}, `${firstLine}\n`),
    ...lines,
    create('b', {}, body && `\n${body.slice(0, longestBody)}`),
    create('span', { className: 'comment' }, rest > 0 ? `… and ${rest} more characters` : ''),
  );
}
