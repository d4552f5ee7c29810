// This module runs in Node, in a page and in a worker. It gives each entry point its main job to do.

const host = 'http://node.test/xnode';
const status = { host, service: 'Test', action: 'status' };
const spec = { elements: [{ spec: { name: 'age', type: 'number', attributes: { min: 13 } } }] };

/** By entry point: what the job must give, and the job, which takes that module and a loader for the others. */
const jobs = {
  index: [
    true,
    async ({ XRequest, XResponse }, load) => {
      const { XNode } = await load('server');
      return (await XResponse.from(new XRequest(status), { fetch: new XNode().process })).getReturn();
    },
  ],
  server: [
    '1',
    async ({ XNode }) => {
      const reply = await new XNode().process(new Request(host, { headers: { Service: 'Test', Action: 'status' } }));
      return reply.text();
    },
  ],
  contract: [
    3300,
    async ({ contractFromXml, contractToXml, createClient, defineService }, load) => {
      const [{ XNode }, z] = [await load('server'), await load('zod-mini')];
      const contract = defineService({
        name: 'a',
        version: '1.0',
        actions: { foo: { arguments: { value: z.int() }, returns: z.int() } },
      });
      const node = new XNode().register(contract, { foo: ({ value }) => value * 100 });
      return createClient(contractFromXml(contractToXml(contract)), { host, fetch: node.process }).foo({ value: 33 });
    },
  ],
  uri: [
    'http://a/b?x%5B0%5D=1',
    ({ Uri, formatQuery, parseQuery }) =>
      `${Uri.parse(`../b?${formatQuery(parseQuery('x[]=1'))}`).resolve('http://a/c/d')}`,
  ],
  'form-data': [
    'hi',
    ({ fromFormData, toFormData }) =>
      fromFormData(toFormData({ user: { avatar: new File(['hi'], 'a.txt') } })).user.avatar.text(),
  ],
  cookies: [
    'id=1',
    ({ CookieJar }) => {
      const jar = new CookieJar();
      jar.addCookie('id=1; Path=/', host);
      return CookieJar.fromJSON(jar.toJSON()).getCookieHeader(host);
    },
  ],
  'cookies/public-suffix': [[true, false], ({ isPublicSuffix }) => ['co.uk', 'example.co.uk'].map(isPublicSuffix)],
  http: [
    'a%5Bb%5D=1',
    async ({ HttpClient }) => {
      const http = new HttpClient({ fetch: async (request) => new Response(await request.text()) });
      return (await http.post(host, { form: { a: { b: 1 } } })).text();
    },
  ],
  rpc: [
    [7, 'é'],
    async ({ PhpRpcClient, XmlRpcClient, serialize }) => {
      const answering = (body) => ({ fetch: async () => new Response(body) });
      const xml = '<methodResponse><params><param><value><int>7</int></value></param></params></methodResponse>';
      return [
        await new XmlRpcClient(host, answering(xml)).call('a'),
        await new PhpRpcClient(host, answering(serialize({ result: 'é' }))).call('a'),
      ];
    },
  ],
  testing: [
    ['hi', host],
    async ({ createTestFetch }) => {
      const fetch = createTestFetch('HTTP/1.1 200 OK\n\nhi');
      return [await (await fetch(host)).text(), String(fetch.lastRequest.url)];
    },
  ],
  filters: [
    ['a', 'secret'],
    async ({ filter, encrypt, decrypt }) => {
      const key = new Uint8Array(32);
      return [filter('StringTrim', ' a '), await decrypt({ key })(await encrypt({ key })('secret'))];
    },
  ],
  validators: [
    ['stringLengthTooShort'],
    ({ validate }) =>
      [...validate('StringLength', 'ab', { min: 3 }), ...validate('EmailAddress', 'ana@bücher.de')].map(
        ({ code }) => code,
      ),
  ],
  'validators/de': [
    true,
    async ({ german }, load) => {
      const { notEmpty } = await load('validators');
      return notEmpty({ translator: german })('')[0].message === german.isEmpty;
    },
  ],
  forms: [
    ['notGreaterThanInclusive'],
    ({ createForm }) =>
      createForm(spec)
        .validate(new URLSearchParams('age=12'))
        .issues.map(({ code }) => code),
  ],
  'forms/load': [
    ['notGreaterThanInclusive'],
    async ({ loadForm }) => (await loadForm(spec)).validate({ age: '12' }).issues.map(({ code }) => code),
  ],
  compile: [true, ({ compileForm }) => compileForm(spec).includes('from "xnode-sdk/compiled/v1"')],
  // Whether it has all that a compiled module imports.
  'compiled/v1': [
    [],
    async (runtime, load) => {
      const [, names] = /import \{(.*?)\}/s.exec((await load('compile')).compileForm(spec));
      return names.match(/\w+/g).filter((name) => !runtime[name]);
    },
  ],
  dom: [
    'true',
    async ({ bindForm }, load) => {
      const { createForm, renderForm } = await load('forms');
      const form = createForm(spec);
      document.body.innerHTML = renderForm(form, { values: { age: '12' } });
      await bindForm(document.querySelector('form'), form).check();
      return document.querySelector('input').getAttribute('aria-invalid');
    },
  ],
};

/** Loads each of these entry points, and gives what its job gave. With no document, `dom` only has to load. */
export async function runMainJobs(names, load) {
  const results = {};
  for (const name of names) {
    const module = await load(name);
    results[name] = name === 'dom' && !globalThis.document ? typeof module.bindForm : await jobs[name][1](module, load);
  }
  return results;
}

export const expectedResults = ({ hasDocument }) => ({
  ...Object.fromEntries(Object.entries(jobs).map(([name, [expected]]) => [name, expected])),
  ...(!hasDocument && { dom: 'function' }),
});
