import { execFileSync, spawn } from 'node:child_process';
import { vi } from 'vitest';
import { listen } from '../../unit/support/loopback.js';

async function freePort() {
  const server = await listen(() => {});
  await server.close();
  return new URL(server.url).port;
}

function findMiniBrowser() {
  const files = execFileSync('dpkg', ['-L', 'libwebkit2gtk-4.1-0', 'webkit2gtk-driver'], { encoding: 'utf8' });
  return files.split('\n').find((file) => file.endsWith('/MiniBrowser'));
}

/** WebKitGTK on a virtual display, over plain WebDriver. */
export async function startWebKit() {
  const port = await freePort();
  // Detached, so that the display, the driver and the browser are one process group and end together.
  const { pid } = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'], {
    detached: true,
    stdio: 'ignore',
  });

  async function command(method, path, parameters) {
    const reply = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(parameters) });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`WebKit answered ${path} with ${value.error}: ${value.message}`);
    return value;
  }

  async function openSession() {
    await vi.waitFor(() => command('GET', '/status'), { timeout: 30_000, interval: 100 });
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] } };
    const { sessionId } = await command('POST', '/session', { capabilities: { alwaysMatch } });
    return `/session/${sessionId}`;
  }

  const session = await openSession().catch((error) => {
    process.kill(-pid);
    throw error;
  });

  async function actOn(selector, action, parameters) {
    const found = await command('POST', `${session}/element`, { using: 'css selector', value: selector });
    await command('POST', `${session}/element/${Object.values(found)[0]}/${action}`, parameters);
  }

  return {
    goto: (url) => command('POST', `${session}/url`, { url }),
    evaluate: (expression) => command('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: (selector) => actOn(selector, 'click', {}),
    type: (selector, text) => actOn(selector, 'value', { text }),
    close: () => command('DELETE', session).finally(() => process.kill(-pid)),
  };
}
