import { readFile } from 'node:fs/promises';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import axe from 'axe-core';
import type * as dom from '../../../lib/dom/index.js';
import type * as forms from '../../../lib/forms/index.js';
import { serve } from '../../../unit/support/loopback.js';
import { projectRoot } from '../../support/entry-points.js';
import { html, script } from '../../support/site.js';
import { bundleBinder } from './one-file.js';

declare global {
  const sdk: typeof dom & typeof forms;
  var binding: dom.Binding;
  var element: HTMLFormElement;
  /** What `onSubmit` was called with. */
  var submits: { values: unknown; data: unknown; validated: boolean }[];
  var record: NonNullable<dom.BindOptions<unknown>['onSubmit']>;
}

const boot = `
  import * as sdk from '/sdk/binder.js';
  const submits = [];
  const record = (values, { data, validated }) => void submits.push({ values, data, validated });
  Object.assign(window, { sdk, element: document.querySelector('form'), submits, record });
`;
const watchPolicy = () =>
  addEventListener('securitypolicyviolation', (event) => reportError(new Error(event.violatedDirective)));

const folders = { xnode: 'dist/browser', npm: 'node_modules' };

/** Serves dist/browser at /xnode/, and other packages at /npm/. */
async function file(path: string) {
  const [, folder, rest] = /^\/(xnode|npm)(\/.*\.(?:js|css))$/.exec(path) ?? [];
  if (!folder) return undefined;
  const text = await readFile(`${projectRoot}/${folders[folder]}${rest}`, 'utf8');
  return script(text, path.endsWith('.css') ? { 'content-type': 'text/css' } : {});
}

/** Tags that load these files of other packages. */
export const libraries = (...paths: string[]) =>
  paths
    .map((path) =>
      path.endsWith('.css') ? `<link rel="stylesheet" href="/npm/${path}">` : `<script src="/npm/${path}"></script>`,
    )
    .join('');

export const jQuery = 'jquery/dist/jquery.min.js';
export const bootstrap = ['bootstrap/dist/css/bootstrap.min.css', 'bootstrap/dist/js/bootstrap.min.js'];

/** What the view helper writes for a spec. */
export const rulesTag = (spec: object, attributes = '') =>
  `<script type="application/json" data-form-rules ${attributes}>${JSON.stringify(spec)}</script>`;

/** A spec's elements from `[name, type, rest]`, each labelled with its name. */
export const elements = (...items: [name: string, type: string, rest?: Partial<forms.ElementSpec>][]) =>
  items.map(([name, type, rest]) => ({ spec: { name, type, ...rest, options: { label: name, ...rest?.options } } }));

export const send = { spec: { name: 'send', type: 'submit', attributes: { value: 'Send' } } };

interface Bench {
  /** Loads a page with this markup under a strict Content-Security-Policy, with `sdk` at hand. Nothing is bound yet. */
  load(markup: string): Promise<void>;
  /** Loads and binds a spec, on `renderForm`'s markup unless given other. `native` leaves the submit to the browser. */
  open(spec: forms.FormSpec, options?: { markup?: string; native?: boolean; render?: object }): Promise<void>;
  /** Loads a page with nothing but this markup. */
  visit(markup: string): Promise<void>;
  /** Loads this markup with forms.js, whose tag gets `attributes`, and waits until its first form is bound. */
  withScript(markup: string, attributes?: string): Promise<void>;
  control(name: string): Locator;
  /** The messages that a control's `aria-describedby` leads to. */
  errors(name: string): Promise<string[]>;
  submit(): Promise<void>;
  submits(): Promise<typeof submits>;
  violations(): Promise<unknown[]>;
  /** The bodies that the server was sent. It answers with no content, so the page stays. */
  posts: string[];
  /** The page's warnings and errors in the console. */
  logs: string[];
  /** The Content-Security-Policy of the next page. */
  policy: string;
  /** Scripts for the server to offer, by path. */
  scripts: Record<string, string>;
  /** Answers a request ahead of the server, if it returns a response. */
  answer?(request: Request): unknown;
}

interface Stage {
  url: string;
  page: Page;
  handle?(request: Request, path: string): Promise<Response>;
}

/**
 * Playwright's `test`, with a form to work on. A test fails if its page throws or breaks the policy. Tests share one
 * tab and its cache, which is several times quicker. One that installs a clock needs `ownTab`.
 */
export const test = base.extend<{ form: Bench; ownTab: boolean }, { stage: Stage }>({
  ownTab: [false, { option: true }],
  stage: [
    async ({ browser }, use) => {
      const stage: Stage = { url: '', page: await browser.newPage() };
      const binder = bundleBinder();
      const server = await serve(async (request: Request) => {
        const { pathname } = new URL(request.url);
        const response = pathname === '/sdk/binder.js' ? script(binder) : await stage.handle(request, pathname);
        const isFixed = response.ok && /\/(sdk|xnode|npm)\//.test(request.url);
        if (isFixed) response.headers.set('cache-control', 'max-age=3600');
        return response;
      });
      await stage.page.addInitScript(watchPolicy);
      await use(Object.assign(stage, { url: server.url }));
      await stage.page.close();
      await server.close();
    },
    { scope: 'worker' },
  ],
  async page({ browser, stage, ownTab }, use) {
    const page = ownTab ? await browser.newPage() : stage.page;
    await use(page);
    if (ownTab) await page.close();
  },
  async form({ page, stage }, use) {
    let body = '';
    let visits = 0;
    const failures: Error[] = [];
    const noteFailure = (error) => failures.push(error);
    const noteLog = (message) => /warning|error/.test(message.type()) && bench.logs.push(message.text());
    page.on('pageerror', noteFailure).on('console', noteLog);
    stage.handle = async (request, path) => {
      const answer = (await bench.answer?.(request)) ?? (await file(path));
      if (answer) return answer as Response;
      if (path in bench.scripts) return script(bench.scripts[path]);
      if (request.method !== 'POST') return html(body, { 'content-security-policy': bench.policy });
      bench.posts.push(await request.text());
      return new Response(null, { status: 204 });
    };

    const bench: Bench = {
      policy: "default-src 'self'; img-src 'self' data:",
      posts: [],
      logs: [],
      scripts: { '/boot.js': boot },
      control: (name) => page.locator(`[name="${name}"]:not([type=hidden])`),
      async visit(markup) {
        body = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Form</title>
          <link rel="icon" href="data:,"><main><h1>Form</h1>${markup}</main>`;
        // At the same address, the browser would fill the controls in again.
        await page.goto(`${stage.url}/${base.info().testId}-${visits++}`);
      },
      load: (markup) => bench.visit(`<script type="module" src="/boot.js"></script>${markup}`),
      async withScript(markup, attributes = '') {
        await bench.visit(`${markup}<script type="module" src="/xnode/forms.js" ${attributes}></script>`);
        await page.evaluate(async () => {
          globalThis.element = document.querySelector('form') as HTMLFormElement;
          globalThis.binding = await xnodeForms.bindingOf(element);
        });
      },
      async open(spec, { markup, native, render } = {}) {
        await bench.load(markup ?? '');
        await page.evaluate(
          ([json, native, render]) => {
            const form = sdk.createForm(JSON.parse(json));
            if (!element) document.querySelector('main')?.insertAdjacentHTML('beforeend', sdk.renderForm(form, render));
            globalThis.element = document.querySelector('form') as HTMLFormElement;
            globalThis.binding = sdk.bindForm(element, form, native ? {} : { onSubmit: record });
          },
          [JSON.stringify(spec), native, render] as const,
        );
      },
      errors: (name) =>
        page.evaluate(async (name) => {
          // Messages that a click caused come a task after it.
          await new Promise((resolve) => setTimeout(resolve));
          const input = document.querySelector(`[name="${name}"]:not([type=hidden])`) as Element;
          const ids = input.getAttribute('aria-describedby')?.split(' ') ?? [];
          const items = ids.flatMap((id) => [...(document.getElementById(id)?.querySelectorAll('li') ?? [])]);
          return items.map(({ textContent }) => textContent);
        }, name),
      submit: () => page.getByRole('button', { name: 'Send' }).click({ noWaitAfter: true }),
      submits: () => page.evaluate(() => submits),
      async violations() {
        // Text that is still fading in has too little contrast.
        await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
        await page.evaluate(axe.source);
        return page.evaluate(
          'axe.run().then(({ violations }) => violations.map(({ id, nodes }) => [id, nodes[0].html]))',
        );
      },
    };
    await use(bench);
    page.off('pageerror', noteFailure).off('console', noteLog);
    expect(failures).toEqual([]);
  },
});

const length = { name: 'StringLength', options: { min: 3, message: 'Too short' } };
const same = { name: 'Identical', options: { token: 'password', message: 'Not the same' } };

export const oneField = { input_filter: { user: { validators: [length] } } };

export const signUp = {
  elements: [...elements(['user', 'text'], ['password', 'password'], ['confirm', 'password']), send],
  input_filter: {
    user: { filters: [{ name: 'StringTrim' }], validators: [length] },
    password: { validators: [length] },
    confirm: { validators: [same] },
  },
};

const line = { type: 'fieldset', elements: elements(['quantity', 'number', { attributes: { min: 1, max: 9 } }]) };

export const order = {
  elements: [
    ...elements(['lines', 'collection', { options: { count: 1, should_create_template: true, target_element: line } }]),
    send,
  ],
};
