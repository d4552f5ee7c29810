import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** A seeded source of numbers from 0 up to 1. */
function randomNumbers(seed: number) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** A loopback TCP proxy that delays, resets, truncates or stalls about one chunk in seven, in both directions. */
export async function faultyProxy(targetUrl: string, seed: number) {
  const random = randomNumbers(seed);
  const faults = { delay: 0, reset: 0, truncate: 0, stall: 0 };
  const sockets = new Set<Socket>();

  function relay(from: Socket, to: Socket) {
    sockets.add(from);
    from.on('error', () => {});
    from.on('close', () => {
      sockets.delete(from);
      to.destroySoon();
    });
    from.on('data', (chunk) => {
      const roll = random();
      // Half of the cuts fall in the last few bytes, where the value is.
      const cut =
        random() < 0.5
          ? Math.floor(random() * chunk.length)
          : Math.max(0, chunk.length - 1 - Math.floor(random() * 12));
      if (roll < 0.06) {
        faults.delay++;
        to.write(chunk.subarray(0, cut));
        from.pause();
        setTimeout(() => to.write(chunk.subarray(cut), () => from.resume()), random() * 20);
      } else if (roll < 0.09) {
        faults.reset++;
        from.resetAndDestroy();
        if (!to.destroyed && !to.writableEnded) to.resetAndDestroy();
      } else if (roll < 0.13) {
        faults.truncate++;
        from.removeAllListeners('data');
        to.end(chunk.subarray(0, cut));
      } else if (roll < 0.14) {
        faults.stall++;
        from.removeAllListeners('data');
        to.write(chunk.subarray(0, cut));
      } else {
        to.write(chunk);
      }
    });
  }

  const server = createServer((client) => {
    const upstream = connect(Number(new URL(targetUrl).port), '127.0.0.1');
    relay(client, upstream);
    relay(upstream, client);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    faults,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      for (const socket of sockets) socket.destroy();
      await once(server, 'close');
    },
  };
}
