import { serve } from 'srvx/node';
import { exampleNode } from './example-node.js';

const server = await serve({
  fetch: exampleNode().process,
  hostname: '127.0.0.1',
  port: 0,
  silent: true,
  gracefulShutdown: false,
}).ready();
process.on('disconnect', () => process.exit());
process.send(server.url);
