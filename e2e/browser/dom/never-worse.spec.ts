// What a page did without forms.js, it still does with it. No test here sets an option, unless it says so.
import { expect, type Page } from '@playwright/test';
import { elements, jQuery, libraries, rulesTag, test } from './page.js';

const short = { name: 'StringLength', options: { min: 3, messages: { stringLengthTooShort: 'Too short' } } };
const needed = { required: true, validators: [short] };
const exported = (inputs: object, rest = {}) => ({ exported: 1, input_filter: inputs, page: { invalid: [] }, ...rest });
const user = '<label>User <input name="user" value="a"></label>';
const formOf = (spec: object, content: string, attributes = '') =>
  `<form method="post" ${attributes}>${rulesTag(spec)}${content}<button>Send</button></form>`;
const loose = "default-src 'self' data: 'unsafe-inline' 'unsafe-eval'";
const messages = (page: Page) => page.locator('[data-errors-for] li');

test.describe("the browser's own constraints", () => {
  const spec = exported({ title: { required: false } });

  for (const [attributes, bad, good] of [
    ['required', '', 'x'],
    ['pattern="\\d+" title="Digits only"', 'x', '1'],
    ['type="number" min="5"', '4', '5'],
    ['type="url"', 'x', 'http://a.test'],
    ['minlength="3"', 'ab', 'abc'],
  ]) {
    test(`${attributes} holds though the server has no such rule`, async ({ page, form }) => {
      await form.withScript(formOf(spec, `<input name="title" ${attributes}>`));
      await form.control('title').pressSequentially(bad);
      await form.submit();
      await expect(messages(page)).toHaveText([attributes.includes('title=') ? /format.* Digits only/ : /./]);
      await form.control('title').fill(good);
      await form.submit();
      await expect.poll(() => form.posts).toEqual([`title=${encodeURIComponent(good)}`]);
    });
  }

  test('are off where the page has novalidate, or sets it later', async ({ page, form }) => {
    await form.withScript(formOf(spec, '<input name="title" required>', 'novalidate'));
    await form.submit();
    await expect.poll(() => form.posts).toHaveLength(1);
    await form.withScript(formOf(spec, '<input name="title" required>'));
    await page.evaluate(() => (element.noValidate = true));
    await form.submit();
    await expect.poll(() => form.posts).toHaveLength(2);
  });

  test("don't hold for jQuery's submit(), which the browser never validated", async ({ page, form }) => {
    await form.withScript(libraries(jQuery) + formOf(spec, '<input name="title" required>'));
    await page.evaluate(() => void $(element).submit());
    await expect.poll(() => form.posts).toEqual(['title=']);
  });

  for (const button of [
    '<button name="cancel">Other</button>',
    '<button formaction="/delete">Other</button>',
    '<input type="image" alt="Back" src="data:," width="20" height="20">',
  ]) {
    test(`hold for ${button}, which skips only the server's rules`, async ({ page, form }) => {
      const content = `${user}<input name="title" required>${button}`;
      await form.withScript(formOf(exported({ user: needed }), content));
      const other = page.locator('[name=title] ~ :is(button,input)').first();
      await other.click();
      await expect(form.control('title')).toBeFocused();
      expect([await form.errors('user'), form.posts]).toEqual([[], []]);
      await form.control('title').fill('x');
      await other.click({ noWaitAfter: true });
      await expect.poll(() => form.posts).toEqual([expect.stringContaining('user=a&title=x')]);
    });
  }

  test("a button that the page lists itself skips them, and one with the form's own action skips nothing", async ({
    page,
    form,
  }) => {
    const content = `${user}<input name="title" required><button>Abort</button><button formaction="/save#top">Same</button>`;
    await form.withScript(formOf(exported({ user: needed }), content, 'action="/save"'), 'data-skip-buttons="abort"');
    await page.getByText('Same').click();
    expect(await form.errors('user')).toEqual(['Too short']);
    await page.getByText('Abort').click({ noWaitAfter: true });
    await expect.poll(() => form.posts).toEqual(['user=a&title=']);
  });

  test('invalid is fired once on each wrong control, so a page opens its tab and words its message', async ({
    page,
    form,
  }) => {
    form.policy = loose;
    const title = `<input name="title" required oninvalid="setCustomValidity('Name it')" oninput="setCustomValidity('')">`;
    await form.withScript(formOf(exported({ user: needed }), `<div hidden>${user}</div>${title}<input name="fine">`));
    await page.evaluate(() => {
      window.heard = [];
      const open = ({ target }) => heard.push(target.name) && target.closest('[hidden]')?.removeAttribute('hidden');
      document.body.addEventListener('invalid', open, true);
    });
    await form.submit();
    await expect(form.control('user')).toBeFocused();
    await expect(messages(page)).toHaveText(['Too short', 'Name it']);
    expect(await page.evaluate('heard')).toEqual(['user', 'title']);
    await form.control('title').fill('x');
    await expect(messages(page)).toHaveText(['Too short']);
  });
});

const senders = {
  htmx: { files: ['htmx.org/dist/htmx.min.js'], attributes: 'hx-post="/save"' },
  Turbo: { files: ['@hotwired/turbo/dist/turbo.es2017-umd.js'] },
  '$.post': {
    files: [jQuery],
    script: `$(document).on('submit', 'form', function () { $.post('/save', $(this).serialize()); return false; });`,
  },
  fetch: {
    files: [],
    script: `addEventListener('submit', (event) => {
      event.preventDefault();
      fetch('/save', { method: 'POST', body: new URLSearchParams(new FormData(event.target)) }).then(() => {});
    });`,
  },
};

/** An editor that copies its text only when the form is submitted. Its listener is the form's first. */
const editor = `<textarea name="body" hidden></textarea><div contenteditable id="editor"></div>
  <script>document.forms[0].addEventListener('submit', ({ target }) => (target.body.value = editor.textContent));</script>`;

for (const [name, { files, attributes = '', script = '' }] of Object.entries(senders)) {
  test.describe(`under ${name}`, () => {
    const pageOf = (spec, content) =>
      `${libraries(...files)}${formOf(spec, content, attributes)}<script>${script}</script>`;
    test.beforeEach(({ form }) => {
      form.policy = loose;
    });

    test('an invalid form is not sent, and a valid one is sent once', async ({ page, form }) => {
      await form.withScript(pageOf(exported({ user: needed }), `${user}<input name="title" required>`));
      await form.submit();
      await expect(messages(page)).toHaveCount(2);
      await form.control('title').fill('x');
      await form.submit();
      await expect(form.control('user')).toBeFocused();
      await form.control('user').fill('ana');
      await form.submit();
      await expect.poll(() => form.posts).toEqual(['user=ana&title=x']);
    });

    test("an editor's field is filled first, however the page keeps it out of the way", async ({ page, form }) => {
      const fill = `<script>document.forms[0].addEventListener('submit', ({ target }) => (target.body.value = text));</script>`;
      const fields = [
        '<input name="body" style="position: absolute; left: -9999px">',
        '<textarea name="body" style="position: absolute; top: -9999px"></textarea>',
        '<textarea name="body" style="width: 1px; height: 1px"></textarea>',
        '<textarea name="body" style="opacity: 0"></textarea>',
        '<textarea name="body"></textarea><div contenteditable>Beside its source</div>',
      ];
      for (const [index, field] of fields.entries()) {
        await form.withScript(pageOf(exported({ body: needed }), field + fill));
        await page.evaluate("window.text = 'Hi'");
        await form.submit();
        await expect(messages(page)).toHaveText(['Too short']);
        await page.evaluate("window.text = 'Hello'");
        await form.submit();
        await expect.poll(() => form.posts).toEqual(Array(index + 1).fill('body=Hello'));
      }
    });

    test('an editor fills its field first, and what it holds is validated', async ({ page, form }) => {
      await form.withScript(pageOf(exported({ user: needed, body: needed }), user + editor));
      await page.locator('#editor').fill('Hi');
      await form.submit();
      // The textarea is still empty, which is no reason to call the body missing.
      await expect(messages(page)).toHaveText(['Too short']);
      await form.control('user').fill('ana');
      await form.submit();
      await expect(page.locator('#editor + [data-errors-for]')).toHaveText('Too short');
      await expect(page.locator('#editor')).toBeFocused();
      await page.locator('#editor').fill('Hello');
      await expect(messages(page)).toHaveCount(0);
      await form.submit();
      await expect.poll(() => form.posts).toEqual(['user=ana&body=Hello']);
      expect(form.logs.filter((text) => /abort/i.test(text))).toEqual([]);
    });
  });
}

test.describe("the page's handlers", () => {
  const spec = exported({ user: needed });
  test.beforeEach(({ form }) => {
    form.policy = loose;
  });

  test('never see a submit that only the person can mend, unless handlersFirst is set', async ({ page, form }) => {
    const markup = formOf(spec, user, 'onsubmit="window.busy = true"');
    await form.withScript(markup);
    await form.submit();
    expect([await form.errors('user'), await page.evaluate('window.busy')]).toEqual([['Too short'], undefined]);
    await form.withScript(markup, 'data-handlers-first');
    await form.submit();
    expect([await form.errors('user'), await page.evaluate('window.busy')]).toEqual([['Too short'], true]);
  });

  test('may take a mask off a number, and select the options of a list box', async ({ form }) => {
    const digits = { required: true, validators: [{ name: 'Digits' }] };
    const content = '<input name="card" value="12 34"><select name="ids[]" multiple><option>1</option></select>';
    const mend = `onsubmit="card.value = card.value.replace(' ', ''); this['ids[]'].options[0].selected = true"`;
    await form.withScript(formOf(exported({ card: digits, ids: { required: true } }), content, mend));
    await form.submit();
    await expect.poll(() => form.posts).toEqual(['card=1234&ids%5B%5D=1']);
  });

  test("send nothing invalid after jQuery's submit(), and learn that their request has ended", async ({
    page,
    form,
  }) => {
    const send = `$('form').on('submit', function () {
      $.post('/save', $(this).serialize()).always(() => (window.ended = true));
      return false;
    });`;
    await form.withScript(`${libraries(jQuery)}${formOf(spec, user)}<script>${send}</script>`);
    await page.evaluate(() => void $(element).submit());
    await expect(messages(page)).toHaveText(['Too short']);
    await page.waitForFunction('window.ended');
    await form.control('user').fill('ana');
    await page.evaluate(() => void $(element).submit());
    await expect.poll(() => form.posts).toEqual(['user=ana']);
  });

  const token = '<input type="hidden" name="body">';
  const sendLater = (start: string) => `${start}.then(() => { element.body.value = 'token'; element.submit(); })`;
  for (const [what, content, handler, posts] of [
    [
      'fetch a token for a hidden input',
      token,
      sendLater(`fetch('/token', { method: 'POST', body: 'card=1' })`),
      ['card=1', 'body=token'],
    ],
    ["put an editor's text straight into a request", editor, `$.post('/save', { body: 'text' })`, ['body=text']],
    [
      'send that text as JSON',
      editor,
      `for (const body of ['', 'text']) fetch('/save', { method: 'POST', body: JSON.stringify({ body }) })`,
      ['{"body":"text"}'],
    ],
  ] as const) {
    test(`may ${what}`, async ({ page, form }) => {
      const script = `<script>$('form').on('submit', () => { ${handler}; return false; });</script>`;
      await form.withScript(libraries(jQuery) + formOf(exported({ body: needed }), content) + script);
      await form.submit();
      await expect.poll(() => form.posts).toEqual(posts);
      await expect(messages(page)).toHaveCount(0);
    });
  }

  test("can't send what the browser stopped, by capturing on the document or by submit()", async ({ page, form }) => {
    const optional = exported({ body: { required: false } });
    const capture = `<script>document.addEventListener('submit', () => element.submit(), true);</script>`;
    for (const control of ['<input name="body" required>', '<textarea name="body" required hidden></textarea>']) {
      await form.withScript(capture + formOf(optional, control));
      await form.submit();
      await expect(page.locator('li').first()).toHaveText(/fill/);
    }
    expect(form.posts).toEqual([]);
  });

  test('get from checkValidity() the answer for what they have just filled in', async ({ page, form }) => {
    const save = 'this.form.body.value = editor.textContent; if (this.form.checkValidity()) this.form.submit()';
    const content = `${editor}<button type="button" onclick="${save}">Save</button>`;
    await form.withScript(formOf(exported({ body: needed }), content));
    await page.getByText('Save').click();
    await expect(messages(page)).toHaveCount(1);
    await page.locator('#editor').fill('Hello');
    await page.getByText('Save').click({ noWaitAfter: true });
    await expect.poll(() => form.posts).toEqual(['body=Hello']);
  });

  test("leave a hidden input's error in sight, until the person types in an editor", async ({ page, form }) => {
    const send = 'body.value = editor.textContent; $.post(action, $(this).serialize()); return false';
    const content = `<p>${token}</p><div contenteditable id="editor">Hi</div>`;
    await form.withScript(libraries(jQuery) + formOf(exported({ body: needed }), content, `onsubmit="${send}"`));
    await page.getByText('Send').click();
    await expect(messages(page)).toHaveText(['body: Too short']);
    await page.locator('#editor').fill('Hello');
    await expect(messages(page)).toHaveCount(0);
    expect(form.posts).toEqual([]);
  });

  test("htmx's other triggers keep the attributes, and its submit button the rules", async ({ page, form }) => {
    const htmx = libraries('htmx.org/dist/htmx.min.js');
    const live = '<input name="title" required><input type="checkbox" name="on">';
    await form.withScript(htmx + formOf(spec, user + live, 'hx-post="/live" hx-trigger="change"'));
    await form.control('on').check();
    await form.control('title').fill('x');
    await form.control('title').blur();
    await expect.poll(() => form.posts).toEqual(['user=a&title=x&on=on']);

    const buttons = '<button hx-post="/save">Save</button><button hx-post="/row">More</button>';
    await form.withScript(htmx + formOf(spec, user + buttons, 'action="/save"'));
    await page.getByText('Save').click();
    await expect(messages(page)).toHaveText(['Too short']);
    await page.getByText('More').click();
    await expect.poll(() => form.posts.slice(1)).toEqual(['user=a']);

    await form.withScript(htmx + formOf(spec, user).replace('<button>', '<button hx-post="/save">'));
    await page.getByText('Send').click();
    await form.control('user').fill('ana');
    await page.getByText('Send').click();
    await expect.poll(() => form.posts.slice(2)).toEqual(['user=ana']);
  });
});

test.describe('a message', () => {
  const regex = (pattern: string, text: string) => ({
    required: true,
    validators: [{ name: 'Regex', options: { pattern, messages: { regexNotMatch: text } } }],
  });

  for (const [type, pattern, text, shown] of [
    ['email', '/^\\w+@\\w+$/', "The input does not match against pattern '/^\\w+@\\w+$/'", /include an '@'/],
    ['text', '(^\\d+$)', "Die Eingabe entspricht nicht folgendem Muster: '(^\\d+$)'", /match the requested format/],
    ['text', '#[0-9]#i', "Girdi '%pattern%' deseniyle eşleşmiyor", /match the requested format/],
    ['text', '/@/', "The input does not match against pattern '/@/'", /match the requested format/],
    ['text', '/^\\/.+\\/$/', "Write it like '/blog/'", "Write it like '/blog/'"],
    ['text', '/\\W/', "Use one of '!@#$%^&*()'", "Use one of '!@#$%^&*()'"],
  ] as const) {
    test(`"${text}" is shown as ${shown}`, async ({ page, form }) => {
      await form.withScript(
        formOf(exported({ user: regex(pattern, text) }), `<input type="${type}" name="user" value="a">`),
      );
      await form.submit();
      await expect(messages(page)).toHaveText([shown]);
    });
  }

  const hints = '<ul><li>Hint</li></ul>';
  for (const [place, markup] of Object.entries({
    'before the hints': `<input name="user" value="ana"><ul><li>Taken</li><li>Banned</li></ul>${hints}`,
    'after them, by formRow': `<input name="user" value="ana" class="input-error">${hints}<ul><li>Taken</li><li>Banned</li></ul>`,
    'in bare elements above': `<div><p>Taken</p><p>Banned</p><input name="user" value="ana">${hints}</div>`,
    'with a word added': `<input name="user" value="ana"><p class="error"><span>Error:</span> Taken Banned</p>${hints}`,
    'among the hints': '<input name="user" value="ana"><ul><li>Hint</li><li>Taken</li><li>Banned</li></ul>',
    "in Zend's list": `<dl><dd><input name="user" value="ana"><ul class="errors"><li>Taken</li><li>Banned</li></ul>${hints}</dd></dl>`,
  })) {
    test(`that the server rendered ${place} goes when it is mended, and the hint stays`, async ({ page, form }) => {
      const rendered = { page: { invalid: ['user'], errors: { user: ['Taken', 'Banned'] } } };
      await form.withScript(formOf(exported({ user: needed }, rendered), markup));
      await expect(form.control('user')).toHaveAccessibleDescription(/Taken/);
      await form.control('user').fill('bea');
      expect((await page.locator('form').innerText()).replace(/\s/g, '')).toBe('HintSend');
    });
  }
});

test.describe('the server gets other bytes or names', () => {
  test.describe(() => {
    test.use({ ownTab: true });
    test('on a Latin-1 page, only ASCII is judged', async ({ page, form }) => {
      const letters = { name: 'Regex', options: { pattern: '/^[a-z\\xC0-\\xFF]+$/i', message: 'Letters only' } };
      const markup = `<link rel="icon" href="data:,">${formOf(exported({ user: { required: true, validators: [letters] } }), user)}
        <script type="module" src="/xnode/forms.js"></script>`;
      const headers = { 'content-type': 'text/html; charset=iso-8859-1' };
      form.answer = ({ method, url }) =>
        method === 'GET' && !url.includes('/xnode/') ? new Response(markup, { headers }) : undefined;
      await form.withScript('');
      await form.control('user').fill('M1');
      await form.submit();
      await expect(messages(page)).toHaveText(['Letters only']);
      await form.control('user').fill('Müller');
      await form.submit();
      await expect.poll(() => form.posts).toEqual(['user=M%FCller']);
    });
  });

  for (const [written, read] of [
    ['pw.1', 'pw_1'],
    ['pw 1', 'pw_1'],
    [' pw', 'pw'],
    ['a.b[c.d]', 'a_b[c.d]'],
    ['a.b[c', 'a_b_c'],
  ]) {
    test(`"${written}" is the field ${read}`, async ({ page, form }) => {
      const [top, inner] = read.split(/[[\]]/);
      const same = { name: 'Identical', options: { token: inner ? { [top]: inner } : top, message: 'Not the same' } };
      const inputs = {
        [top]: inner ? { type: 'InputFilter', [inner]: needed } : needed,
        again: { required: true, validators: [same] },
      };
      await form.withScript(
        formOf(exported(inputs), `<input name="${written}" value="a"><input name="again" value="abc">`),
      );
      await form.submit();
      await expect(messages(page)).toHaveText(['Too short', 'Not the same']);
      await form.control(written).fill('abc');
      await expect(messages(page)).toHaveCount(0);
      await form.submit();
      await expect.poll(() => form.posts).toEqual([`${new URLSearchParams({ [written]: 'abc', again: 'abc' })}`]);
    });
  }
});

test.describe('in a page that changes', () => {
  const spec = exported({ user: needed });
  test.beforeEach(({ form }) => {
    form.policy = loose;
  });

  test('a form that Idiomorph redraws gets its new rules, or its old ones back', async ({ page, form }) => {
    const morph = (markup) =>
      page.evaluate(async (markup) => {
        Idiomorph.morph(element, markup);
        await xnodeForms.bindingOf(element);
      }, markup);
    await form.withScript(libraries('idiomorph/dist/idiomorph.min.js') + formOf(spec, user));
    await form.submit();
    await morph(formOf(spec, user));
    await form.submit();
    await expect(messages(page)).toHaveText(['Too short']);
    await morph(formOf(exported({ user: { required: true } }), user));
    await form.submit();
    await expect.poll(() => form.posts).toEqual(['user=a']);
  });

  test("an error doesn't outlive htmx's history, and the attributes still hold", async ({ page, form }) => {
    form.answer = ({ url }) => (url.endsWith('/next') ? new Response('<p>Next page</p>') : undefined);
    const link = '<a hx-get="/next" hx-target="main" hx-push-url="true">Go</a>';
    const markup = formOf(spec, `${user}<input name="title" required>`) + link;
    await form.withScript(libraries('htmx.org/dist/htmx.min.js') + markup, 'data-summary');
    await form.submit();
    await page.getByText('Go').click();
    await page.getByText('Next page').waitFor();
    await page.goBack();
    await form.control('user').fill('ana');
    await expect(page.locator('li, [aria-invalid], [aria-describedby]')).toHaveCount(0);
    await form.submit();
    await expect(messages(page)).toHaveCount(1);
    expect(form.posts).toEqual([]);
  });

  test('attributes of other tools, and names that shadow the DOM, stop nothing', async ({ page, form }) => {
    const [ofForm, ofDocument] = await page.evaluate(() =>
      [document.createElement('form'), document].map((node) => {
        const names = [];
        for (const name in node) if (!/^on|^[A-Z_]+$/.test(name) || name === 'URL') names.push(name);
        return [...names, 'constructor'];
      }),
    );
    const shadows = ofForm.map((name) => `<input type="hidden" name="${name}">`).join('');
    // The test's own tools need a few of the document's members, so it finds the rest out from inside the page.
    const images = ofDocument.map((name) => `<img name="${name}" alt="">`).join('');
    const run = `<script type="module">
      const { bindingOf } = await import('/xnode/forms.js');
      const form = Document.prototype.querySelector.call(document, 'form');
      const submit = () => HTMLFormElement.prototype.requestSubmit.call(form);
      await bindingOf(form);
      submit();
      console.warn(Element.prototype.querySelector.call(form, 'li').textContent);
      (await bindingOf(form)).setValues({ user: 'ana' });
      submit();
    </script>`;
    const tag =
      '<script type="module" src="/xnode/forms.js" data-build="0412" data-x="[a" data-rules="v2" data-summary></script>';
    await form.visit(
      images + formOf({ ...spec, page: { limits: { max_input_vars: 500 } } }, user + shadows) + tag + run,
    );
    await expect.poll(() => form.posts).toEqual([expect.stringMatching(/^user=ana&/)]);
    expect(form.logs).toEqual(['User: Too short']);
  });

  test("flatpickr's altInput has the message and the focus, and a pick ends the error", async ({ page, form }) => {
    const files = libraries('flatpickr/dist/flatpickr.min.js', 'flatpickr/dist/flatpickr.min.css');
    const day = exported({ day: needed }, { elements: elements(['day', 'text']) });
    await form.withScript(files + formOf(day, '<p><label for="day">Day</label> <input id="day" name="day"></p>'));
    await page.evaluate(() => void flatpickr('#day', { altInput: true }));
    const shown = page.locator('#day + input');
    await expect(async () => {
      await page.evaluate(() => element.requestSubmit());
      await expect(shown).toHaveAttribute('aria-invalid', 'true', { timeout: 200 });
    }).toPass();
    await expect(shown).toBeFocused();
    await expect(page.locator('#day + input + [data-errors-for]')).toHaveCount(1);
    await expect(messages(page)).toHaveCount(1);
    await page.locator('.flatpickr-day.today').click();
    await expect(messages(page)).toHaveCount(0);
  });

  for (const [widget, markup, place] of [
    [
      'after its textarea',
      '<textarea name="user" style="display:none"></textarea><div tabindex="0" id="w">W</div>',
      '#w + div',
    ],
    [
      'before its hidden input',
      '<div id="w"><p contenteditable></p></div><input type="hidden" name="user">',
      '#w + div',
    ],
    ['elsewhere', '<input type="hidden" name="user"><p>Map</p>', 'form > :first-child'],
  ]) {
    test(`a widget ${widget} ends the error by setting the value, with no event`, async ({ page, form }) => {
      await form.withScript(formOf(spec, markup));
      await form.submit();
      await expect(page.locator(`${place} li`)).toHaveCount(1);
      await expect(messages(page)).toHaveCount(1);
      await page.evaluate(() => (element.user.value = 'ana'));
      await expect(messages(page)).toHaveCount(0);
    });
  }

  test("an editor's text takes the focus, not its toolbar", async ({ page, form }) => {
    const widget = '<div><span tabindex="0">Bold</span><p contenteditable id="text"></p></div>';
    await form.withScript(formOf(spec, `<textarea name="user" hidden></textarea>${widget}`));
    await form.submit();
    await expect(page.locator('#text')).toBeFocused();
  });

  test("a file input that a script adds is held to PHP's limits, and fires invalid", async ({ page, form }) => {
    const limited = exported({}, { page: { invalid: [], limits: { upload_max_filesize: 3 } } });
    await form.withScript(formOf(limited, '', 'enctype="multipart/form-data"'));
    await page.evaluate(() =>
      element.insertAdjacentHTML('afterbegin', '<input type="file" name="f" oninvalid="id = `heard`">'),
    );
    await page.locator('input').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('four') });
    await expect(messages(page)).toHaveText(['a.txt is too large. A file may be at most 3 bytes.']);
    await form.submit();
    await expect(page.locator('#heard')).toBeFocused();
  });

  for (const start of [0, 900, 3000]) {
    test(`the first error is not left under a fixed header, from ${start} pixels down`, async ({ page, form }) => {
      const header = '<header style="position:fixed;inset:0 0 auto;height:150px;background:grey"></header>';
      const gap = '<div style="height:900px"></div>';
      await form.withScript(header + formOf(spec, gap + user + gap.repeat(3)));
      await page.evaluate((start) => {
        scrollTo(0, start);
        element.requestSubmit();
      }, start);
      expect((await form.control('user').boundingBox()).y).toBeGreaterThan(150);
      await expect(messages(page)).toBeInViewport({ ratio: 1 });
    });
  }
});
