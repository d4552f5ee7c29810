import { afterAll, expect, test } from 'vitest';
import { serve } from '../../unit/support/loopback.js';
import { site } from '../support/site.js';
import { inEachEngine } from './each-engine.js';

const server = await serve(
  site(async (request, path) => (path === '/echo' ? new Response(await request.text()) : null)),
);
afterAll(() => server.close());

inEachEngine((page) => {
  // Under any other file name, PHP would take it for an upload, and an application would replace the saved file.
  test('toSubmission sends an empty file control as the browser does', async () => {
    await page.goto(server.url);
    const [ours, browsers] = await page.run(async () => {
      const { createForm, renderForm, toSubmission } = await load('/sdk/forms.js');
      const form = createForm({ elements: [{ spec: { name: 'photo', type: 'file' } }] });
      document.body.innerHTML = renderForm(form);
      const send = async (body) => (await fetch('/echo', { method: 'POST', body })).text();
      return Promise.all([toSubmission(form, { photo: null }).formData, new FormData(document.forms[0])].map(send));
    });
    const withoutBoundary = (body) => body.replace(/^--.*/gm, '');
    expect(ours).toContain('name="photo"; filename=""');
    expect(withoutBoundary(ours)).toBe(withoutBoundary(browsers));
  });
});
