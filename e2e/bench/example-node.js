import { fork } from 'node:child_process';
import { once } from 'node:events';
import { defineService } from 'xnode-sdk/contract';
import { XNode } from 'xnode-sdk/server';
import * as z from 'zod';

const example = defineService({
  name: 'example',
  version: '1.0',
  actions: { foo: { arguments: { value: z.int() }, returns: z.int() } },
});

export const exampleNode = (foo = ({ value }) => value * 100, options = {}) =>
  new XNode(options).register(example, { foo });

/** Serves the example on loopback from another process, so that its work isn't timed as the client's. */
export async function forkExampleNode() {
  const child = fork(new URL('example-server.js', import.meta.url));
  const [url] = await once(child, 'message');
  return { url, close: () => child.kill() };
}
