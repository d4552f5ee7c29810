import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { startServer } from '../interop/http/server-process.js';
import { hasLaminas, runPhp } from './laminas.js';

const php = String.raw;

const hasFrameworks =
  hasLaminas &&
  runPhp(php`return class_exists(Laminas\Mvc\Application::class) && class_exists(Mezzio\Application::class);`);

beforeEach(({ skip }) => skip(!hasFrameworks, "LAMINAS_AUTOLOAD doesn't have laminas-mvc and Mezzio."));

it('boots laminas-mvc from a configuration that was cached before the module had listeners', () => {
  const status = runPhp(php`
    $options = ['use_laminas_loader' => false, 'config_cache_enabled' => true, 'config_cache_key' => 'old', 'cache_dir' => '.'];
    $boot = fn (array $modules) => Laminas\Mvc\Application::init(['modules' => $modules, 'module_listener_options' => $options]);
    $boot(['Laminas\Router']);
    $application = $boot(['Laminas\Router', 'Xnode\Laminas']);
    $event = $application->getMvcEvent();
    $event->setName('route');
    $application->getEventManager()->triggerEvent($event);
    return $event->getResponse()->getStatusCode();`);
  expect(status).toBe(404);
});

describe.for([
  ['laminas-mvc', 'mvc.php', {}],
  ['Mezzio with Twig', 'mezzio.php', { engine: 'Twig' }],
  ['Mezzio with Plates, piped after the flash messages', 'mezzio.php', { engine: 'Plates', order: 2 }],
  ['Mezzio with laminas-view', 'mezzio.php', { engine: 'LaminasView' }],
])('in %s', ([, file, setUp]) => {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    if (!hasFrameworks) return;
    server = await startServer((port, folder) => [
      'php',
      ...['-d', `session.save_path=${folder}`, '-d', `error_log=${folder}/errors.log`, '-d', 'error_reporting=8191'],
      ...['-S', `127.0.0.1:${port}`, join(import.meta.dirname, 'frameworks', file)],
    ]);
  });
  afterAll(() => server?.stop());

  function visitor() {
    const cookies = { ...setUp };
    async function get(path, headers = {}) {
      const cookie = Object.entries(cookies).map((pair) => pair.join('='));
      const response = await fetch(new URL(path, server.url), { headers: { ...headers, cookie: cookie.join('; ') } });
      for (const [name, value] of response.headers.getSetCookie().map((text) => text.split(/[=;]/)))
        cookies[name] = value;
      return response;
    }
    const ask = (path, question, data) => get(path, { 'X-Form-Check': question, 'X-Form-Check-Data': data });
    return { cookies, get, ask };
  }

  it('writes the specs with the settings, and one script tag', async () => {
    const html = await (await visitor().get('/page')).text();
    expect(html.match(/data-form-rules/g)).toHaveLength(2);
    expect(html.match(/<script type="module"/g)).toHaveLength(1);
    expect(html).toContain('"server_check":{"fields":["login"]}');
    expect(html).not.toContain('SECRET');
  });

  it.runIf(file === 'mvc.php')("keeps the application's own form helper", async () => {
    expect(await (await visitor().get('/page')).text()).toMatch(/<hr><form[^>]*><script/);
  });

  it.runIf(file === 'mezzio.php')('writes the script tag for each request of a worker', async () => {
    expect((await (await visitor().get('/page?worker')).text()).match(/<script type="module"/g)).toHaveLength(2);
  });

  it.for(['/page', '/modal'])('answers at %s from the form of its action, and logs no error', async (path) => {
    const log = () =>
      existsSync(`${server.folder}/errors.log`) ? readFileSync(`${server.folder}/errors.log`, 'utf8') : '';
    const before = log();
    const taken = await visitor().ask(path, 'form=sign-up&field=login', 'login=ana');
    expect([taken.status, taken.headers.get('content-type')]).toEqual([200, 'application/json']);
    expect(taken.headers.get('cache-control')).toContain('no-store');
    expect(await taken.json()).toMatchObject({ formCheck: 1, field: 'login', issues: [{ code: 'callbackValue' }] });
    expect((await (await visitor().ask(path, 'form=sign-up&field=login', 'login=bo')).json()).issues).toEqual([]);
    expect(log()).toBe(before);
  });

  it('gives no answer past a guard', async () => {
    const response = await visitor().ask('/guarded', 'form=sign-up&field=login', 'login=ana');
    expect([response.status, await response.text()]).toEqual([403, '']);
  });

  it.for([
    ['an answer', 'form=sign-up&field=login', 200],
    ['a field that is not named', 'form=sign-up&field=coupon', 400],
    ['a form that is not there', 'form=other&field=login', 400],
  ])("leaves the visitor's token, cookies and flash message after %s", async ([, question, status]) => {
    const { cookies, get, ask } = visitor();
    await get('/page');
    await get('/flash');
    const { token } = cookies;
    const response = await ask('/page', question, 'login=ana&coupon=x');
    expect([response.status, 'error' in (await response.json())]).toEqual([status, status === 400]);
    expect(cookies.token).toBe(token);
    expect(await (await get('/session')).json()).toEqual([token, 'Saved']);
  });

  it("leaves an action's own FieldResponder its reply and its session", async () => {
    const { get, ask } = visitor();
    await get('/page');
    const reply = await (await ask('/responder', 'form=sign-up&field=coupon', 'coupon=x')).json();
    expect(reply.issues).toMatchObject([{ code: 'notInArray' }]);
    expect(await (await get('/session')).json()).toEqual(['counted', '']);
  });
});
