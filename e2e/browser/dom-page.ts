import { test as base, expect, type Locator } from '@playwright/test';
import type * as dom from '../../lib/dom/index.js';
import type * as forms from '../../lib/forms/index.js';
import { serve } from '../../unit/support/loopback.js';
import { html, script, site } from '../support/site.js';

declare global {
  const sdk: typeof dom & typeof forms;
  var binding: dom.Binding;
  var element: HTMLFormElement;
  /** What `onSubmit` was called with. */
  var submits: { values: unknown; data: unknown; validated: boolean }[];
  var record: NonNullable<dom.BindOptions<unknown>['onSubmit']>;
}

const policy = { 'content-security-policy': "default-src 'none'; script-src 'self'; form-action 'self'" };

const boot = `
  import * as dom from '/sdk/dom.js';
  import * as forms from '/sdk/forms.js';
  const submits = [];
  const record = (values, { data, validated }) => void submits.push({ values, data, validated });
  Object.assign(window, { sdk: { ...dom, ...forms }, element: document.querySelector('form'), submits, record });
  addEventListener('securitypolicyviolation', (event) => reportError(new Error(event.violatedDirective)));
`;

/** A spec's elements from `[name, type, rest]`, each labelled with its name. */
export const elements = (...items: [name: string, type: string, rest?: Partial<forms.ElementSpec>][]) =>
  items.map(([name, type, rest]) => ({ spec: { name, type, ...rest, options: { label: name, ...rest?.options } } }));

export const send = { spec: { name: 'send', type: 'submit', attributes: { value: 'Send' } } };

interface Bench {
  /** Loads a page with this markup under a strict Content-Security-Policy. Nothing is bound yet. */
  load(markup: string): Promise<void>;
  /** Loads and binds a spec, on `renderForm`'s markup unless given other. `native` leaves the submit to the browser. */
  open(spec: forms.FormSpec, options?: { markup?: string; native?: boolean; render?: object }): Promise<void>;
  control(name: string): Locator;
  /** The messages that a control's `aria-describedby` leads to. */
  errors(name: string): Promise<string[]>;
  submit(): Promise<void>;
  submits(): Promise<typeof submits>;
  /** The bodies that the server was sent. It answers slowly and with no content, so the page stays. */
  posts: string[];
}

/** Playwright's `test`, with a form to work on. A test fails if its page throws or breaks the policy. */
export const test = base.extend<{ form: Bench }>({
  async form({ page }, use) {
    let body = '';
    const posts: string[] = [];
    const failures: Error[] = [];
    page.on('pageerror', (error) => failures.push(error));
    const server = await serve(
      site(async (request: Request, path: string) => {
        if (path === '/boot.js') return script(boot);
        if (request.method !== 'POST') return html(body, policy);
        posts.push(await request.text());
        await new Promise((resolve) => setTimeout(resolve, 300));
        return new Response(null, { status: 204 });
      }),
    );
    const control = (name: string) => page.locator(`[name="${name}"]:not([type=hidden])`);
    async function load(markup: string) {
      body = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Form</title>
        <script type="module" src="/boot.js"></script><main><h1>Form</h1>${markup}</main>`;
      await page.goto(server.url);
    }
    await use({
      load,
      control,
      posts,
      async open(spec, { markup, native, render } = {}) {
        await load(markup ?? '');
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
        control(name)
          .first()
          .evaluate(async (input) => {
            // Messages that a click caused come a task after it.
            await new Promise((resolve) => setTimeout(resolve));
            const ids = input.getAttribute('aria-describedby')?.split(' ') ?? [];
            const items = ids.flatMap((id) => [...(document.getElementById(id)?.querySelectorAll('li') ?? [])]);
            return items.map(({ textContent }) => textContent);
          }),
      submit: () => page.getByRole('button', { name: 'Send' }).click({ noWaitAfter: true }),
      submits: () => page.evaluate(() => submits),
    });
    await server.close();
    expect(failures).toEqual([]);
  },
});

const length = { name: 'StringLength', options: { min: 3, message: 'Too short' } };
const same = { name: 'Identical', options: { token: 'password', message: 'Not the same' } };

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
