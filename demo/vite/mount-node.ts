import { toNodeHandler } from 'srvx/node';
import type { Plugin } from 'vite';

/** Serves the `node` that a module exports at `path`. The module is loaded through Vite, so edits to it take effect. */
export function mountNode(path: string, module: string): Plugin {
  return {
    name: 'mount-node',
    async configureServer(server) {
      // Loading it now spares the first call the wait.
      await server.ssrLoadModule(module);
      const handle = toNodeHandler(async (request) => {
        const { node } = await server.ssrLoadModule(module);
        return node.process(request);
      });
      server.middlewares.use((request, response, next) =>
        request.url?.split('?')[0] === path ? handle(request, response) : next(),
      );
    },
  };
}
