import { readFileSync } from 'node:fs';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { createForm, renderForm } from 'xnode-sdk/forms';
import { serve } from '../../unit/support/loopback.js';
import { bundleBinder } from '../browser/dom/one-file.js';
import { emptyPage, html, script, site } from '../support/site.js';
import { inEachEngine } from './each-engine.js';

const element = (name, type, rest = {}) => ({ spec: { name, type, ...rest } });
const rule = (name, options) => ({ validators: [{ name, options }] });
const send = element('send', 'submit', { attributes: { value: 'Send' } });
const shortUser = rule('StringLength', { min: 3, message: 'Too short' });

const signUp = {
  elements: [element('user', 'text'), element('password', 'password'), element('confirm', 'password'), send],
  input_filter: { user: shortUser, confirm: rule('Identical', { token: 'password', message: 'Not the same' }) },
};

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

const binder = bundleBinder();
let pageMarkup = '';
let pageScript = '';
let posts = [];

const server = await serve(
  site(async (request, path) => {
    if (path === '/page.js') return script(pageScript);
    if (path === '/binder.js') return script(binder);
    if (path === '/jquery.js') return script(read('../../node_modules/jquery/dist/jquery.min.js'));
    if (path.startsWith('/xnode/')) return script(read(path.replace('/xnode', '../../dist/browser')));
    if (request.headers.get('x-form-check-data')?.includes('user=ana')) {
      return Response.json({ formCheck: 1, field: 'user', issues: [{ code: 'taken', message: 'Taken' }] });
    }
    if (request.method !== 'POST') return html(pageMarkup, { 'content-security-policy': "default-src 'self'" });
    posts.push(decodeURIComponent(await request.text()));
    return new Response(null, { status: 204 });
  }),
);
afterAll(() => server.close());

inEachEngine((page) => {
  beforeEach(() => {
    posts = [];
  });

  /** Shows `markup`, binds its form to `spec`, and waits until that is done. */
  async function open(spec, markup = renderForm(createForm(spec)), before = '') {
    pageScript = `${before}
      const { bindForm, createForm } = await import('/binder.js');
      window.binding = bindForm(document.forms[0], createForm(${JSON.stringify(spec)}));`;
    pageMarkup = `${emptyPage}<script type="module" src="/page.js"></script><h1>Form</h1>${markup}`;
    await page.goto(server.url);
    await eventually(() => Boolean(window.binding)).toBe(true);
  }

  const eventually = (read) => expect.poll(() => page.run(read), { timeout: 10_000 });
  const expectPosts = (bodies) => expect.poll(() => posts, { timeout: 10_000 }).toEqual(bodies);
  const expectMessages = (messages) =>
    eventually(() =>
      [...document.querySelectorAll('[data-errors-for] li')]
        .filter((item) => item.checkVisibility())
        .map(({ textContent }) => textContent),
    ).toEqual(messages);

  test('an error shows when its field is left, and goes when the value is mended', async () => {
    await open(signUp);
    await page.type('[name=user]', 'Zo');
    await expectMessages([]);
    await page.click('h1');
    await expectMessages(['Too short']);
    await page.type('[name=user]', 'ë');
    await expectMessages([]);
  });

  test('a refused submit focuses the first error, and a good one reaches the server', async () => {
    await open(signUp);
    await page.type('[name=user]', 'Zoë');
    await page.type('[name=password]', 'abc');
    await page.type('[name=confirm]', 'x');
    await page.click('[name=send]');
    await expectMessages(['Not the same']);
    await eventually(() => document.activeElement.name).toBe('confirm');
    await page.run(() => binding.setValues({ confirm: 'abc' }));
    await page.click('[name=send]');
    await expectPosts(['user=Zoë&password=abc&confirm=abc&send=Send']);
  });

  test('a length rule works without Intl.Segmenter', async () => {
    await open(signUp, undefined, 'delete Intl.Segmenter;');
    await page.run(() => binding.setValues({ user: '語語', password: 'a', confirm: 'a' }));
    await page.click('[name=send]');
    await expectMessages(['Too short']);
    await page.run(() => binding.setValues({ user: '語語語' }));
    await page.click('[name=send]');
    await expectPosts(['user=語語語&password=a&confirm=a&send=Send']);
  });

  test('times, weeks, months and unticked boxes are sent as the server reads them', async () => {
    const kinds = ['time', 'week', 'month', 'checkbox'];
    await open({ elements: [...kinds.map((kind) => element(kind, kind)), send] });
    await page.run(() => {
      const typed = { time: '09:15', week: '2025-W07', month: '2025-07' };
      for (const [name, value] of Object.entries(typed)) document.forms[0].elements[name].value = value;
    });
    await page.click('[name=send]');
    await expect.poll(() => posts.length, { timeout: 10_000 }).toBe(1);
    expect(Object.fromEntries(new URLSearchParams(posts[0]))).toEqual({
      time: '09:15:00',
      week: '2025-W07',
      month: '2025-07',
      checkbox: '0',
      send: 'Send',
    });
  });

  test('rows are added, validated, removed and renumbered', async () => {
    const row = { type: 'fieldset', elements: [element('item', 'text', { input: shortUser })] };
    await open({ elements: [element('lines', 'collection', { options: { target_element: row } }), send] });
    await page.click('[data-add-row]');
    await page.type('[name="lines[0][item]"]', 'x');
    await page.type('[name="lines[1][item]"]', 'lamp');
    await expectMessages(['Too short']);
    await page.click('[data-remove-row]');
    await expectMessages([]);
    await page.click('[name=send]');
    await expectPosts(['lines[0][item]=lamp&send=Send']);
  });

  const oneField = { elements: [element('user', 'text')], input_filter: { user: shortUser } };
  const userField = '<label>User <input name="user" value="x"></label>';

  test('an error in a closed <details> is revealed', async () => {
    await open(oneField, `<form method="post"><details><summary>More</summary>${userField}</details><button>Send`);
    await page.click('button');
    await expectMessages(['Too short']);
    await eventually(() => document.activeElement.name).toBe('user');
  });

  test('an error in a hidden field is shown with its label', async () => {
    await open(oneField, `<form method="post"><div hidden>${userField}</div><button>Send`);
    await page.click('button');
    await expectMessages([expect.stringMatching(/User.*Too short/)]);
  });

  test("a dialog's Cancel button closes it and sends nothing", async () => {
    await open(oneField, `<dialog open><form method="post">${userField}<button formmethod="dialog">Cancel`);
    await page.click('button');
    await eventually(() => document.querySelector('dialog').open).toBe(false);
    expect(posts).toEqual([]);
  });

  test('a custom element shows its error when it is left, and loses it when it is mended', async () => {
    const define = `customElements.define('text-box', class extends HTMLElement {
      static formAssociated = true;
      internals = this.attachInternals();
      connectedCallback() {
        this.addEventListener('input', ({ target }) => this.internals.setFormValue(target.value));
      }
    });`;
    await open(oneField, '<form method="post"><text-box name="user"><input></text-box><button>Send', define);
    await page.type('input', 'Zo');
    await page.click('h1');
    await expectMessages(['Too short']);
    await page.type('input', 'ë');
    await expectMessages([]);
    await page.click('button');
    await expectPosts(['user=Zoë']);
  });

  /** Shows a page that laminas-form's view helpers wrote, with forms.js and jQuery. */
  async function openRecorded(name, attributes = '') {
    const markup = read(`../browser/dom/laminas/${name}.html`)
      .replace('name="submit"', 'name="send"')
      .replace('id="age" required', 'id="age"');
    pageMarkup = `${emptyPage}<h1>Form</h1>${markup}<script src="/jquery.js"></script>
      <script type="module" src="/xnode/forms.js" ${attributes}></script>`;
    await page.goto(`${server.url}/${name}?${attributes}`);
    await page.run(async () => {
      await load('/xnode/forms.js');
      window.binding = await xnodeForms.bindingOf(document.forms[0]);
    });
  }

  test("the script tag asks the server, lets the page's handler run first, and submits", async () => {
    await openRecorded('account');
    await page.run(() => {
      binding.setValues({ plan: 'free' });
      document.forms[0].password.hidden = true;
      document.addEventListener('submit', ({ target }) => (target.password.value = 'x'));
    });
    await page.type('[name=user]', 'ana');
    await page.click('h1');
    await expectMessages(['Taken']);
    await page.run(() => binding.setValues({ user: 'bea' }));
    await page.click('[name=send]');
    await expectPosts(['user=bea&password=x&age=&plan=free&send=Send']);
  });

  test("jQuery's submit() is validated, the summary links to the field, and Cancel skips the rules", async () => {
    await openRecorded('account', 'data-summary');
    await page.run(() => void jQuery('form').submit());
    await eventually(() => document.activeElement.className).toBe('error-summary');
    await page.click('.error-summary a');
    await eventually(() => document.activeElement.name).toBe('user');
    await page.click('[name=cancel]');
    await expectPosts(['user=&password=&age=&cancel=Never+mind']);
  });
});
