import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { listen } from '../../../unit/support/loopback.js';

/** Starts the server that `prepare` names, on a free loopback port and with a temporary folder, and waits for it. */
export async function startServer(prepare: (port: string, folder: string) => string[] | Promise<string[]>) {
  const { url, close } = await listen(() => {});
  await close();
  const folder = await mkdtemp(join(tmpdir(), 'xnode-interop-'));
  const [command, ...args] = await prepare(new URL(url).port, folder);
  // Debian keeps nginx in a folder that only root has in PATH.
  const env = { ...process.env, PATH: [process.env.PATH, '/usr/sbin'].join(delimiter) };
  const child = spawn(command, args, { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const exited = once(child, 'close').catch((error) => (log += error));
  const stop = async () => {
    child.kill();
    await exited;
    await rm(folder, { recursive: true });
  };

  for (let tries = 0; tries < 300 && child.exitCode === null; tries++) {
    if (await fetch(url, { method: 'HEAD' }).catch(() => false)) return { url, folder, stop };
    await setTimeout(100);
  }
  await stop();
  throw new Error(`${command} did not start. ${log}`);
}
