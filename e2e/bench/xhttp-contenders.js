// This module runs in Node and in the browser, so the libraries are handed to it.

export const headers = {
  Version: '1.0',
  Service: 'example;*.*',
  Action: 'foo',
  Arguments: 'value;2',
  Encoding: 'x-user-defined',
  'Content-Type': 'application/x-www-form-urlencoded',
};

export function check(result, name) {
  if (result !== 3300) throw new Error(`${name} gave ${result}, not 3300.`);
}

export const fooRequest = ({ XInteger, XRequest }, host, value = 33) =>
  new XRequest({ host, service: 'example', action: 'foo', arguments: [new XInteger('value', value)] });

/** Each library making the same call, through a `fetch` that reads the request and answers at once. */
export function stubContenders({ sdk, ky, ky2, axios }) {
  const host = 'http://127.0.0.1/xnode';
  const fetch = async (request) =>
    new Response(`${(await request.text()).slice('value='.length)}00`, { headers: { Return: '2' } });
  const viaKy = (client) => async () => Number(await client.post(host, { headers, body: 'value=33', fetch }).text());
  return {
    ours: async () => (await sdk.XResponse.from(fooRequest(sdk, host), { fetch })).getReturn(),
    'ky 1.14': viaKy(ky),
    'ky 2': viaKy(ky2),
    axios: async () =>
      Number((await axios.post(host, 'value=33', { headers, timeout: 10_000, adapter: 'fetch', env: { fetch } })).data),
  };
}
