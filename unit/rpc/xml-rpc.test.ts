import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RpcDouble, RpcFault, XmlRpcClient } from 'xnode-sdk/rpc';
import { createTestFetch } from 'xnode-sdk/testing';

const url = 'http://127.0.0.1/RPC2';
const reply = (value: string) =>
  `<methodResponse>\n<params><param><value>${value}</value></param></params></methodResponse>`;
const fault =
  '<struct><member><name>faultCode</name><value><int>4</int></value></member><member><name>faultString</name><value>No</value></member></struct>';
const list = (...values: string[]) =>
  `<array><data>${values.map((value) => `<value>${value}</value>`).join('')}</data></array>`;
const answering = (body: BodyInit, headers = {}) =>
  new XmlRpcClient(url, { fetch: createTestFetch({ body, headers }) });

test.each([
  [null, '<nil/>'],
  [true, '<boolean>1</boolean>'],
  [-(2 ** 31), '<int>-2147483648</int>'],
  [2 ** 31, '<i8>2147483648</i8>'],
  [2n ** 62n, '<i8>4611686018427387904</i8>'],
  [1.5e-7, '<double>0.00000015</double>'],
  [1e21, '<double>1000000000000000000000.0</double>'],
  [' <é>&\r\n😀', '<string> &lt;é&gt;&amp;&#13;\n😀</string>'],
  [new Date('1998-07-17T14:08:55Z'), '<dateTime.iso8601>19980717T14:08:55</dateTime.iso8601>'],
  [new Uint8Array([0, 255]), '<base64>AP8=</base64>'],
  [[[], 1], list(list(), '<int>1</int>')],
  [{ 'a<': {} }, '<struct><member><name>a&lt;</name><value><struct></struct></value></member></struct>'],
])('writes and reads %o', async (value, xml) => {
  const fetch = createTestFetch({ body: reply(xml) });
  expect(await new XmlRpcClient(url, { fetch }).call('a&b', [value, new RpcDouble(2)])).toEqual(value);
  expect(fetch.lastRequest?.text()).toBe(
    `<?xml version="1.0" encoding="UTF-8"?><methodCall><methodName>a&amp;b</methodName><params><param><value>${xml}</value></param><param><value><double>2.0</double></value></param></params></methodCall>`,
  );
});

test.each([
  [' bare ', ' bare '],
  ['', ''],
  ['\n<i4> +7 </i4>\n', 7],
  ['<string><![CDATA[<a>]]>b</string>', '<a>b'],
  ['<ex:nil xmlns:ex="x"/>', null],
  [list('<dateTime.iso8601>00000000T00:00:00Z</dateTime.iso8601>', 'b'), [null, 'b']],
  ['<dateTime.iso8601>0000-00-00T00:00:00</dateTime.iso8601>', null],
  ['<dateTime.iso8601>-00011130T00:00:00</dateTime.iso8601>', null],
  ['<string a=">">a<!-- <b> -->&#x1F600;&#13;&apos;\r\n<?pi ?>\r</string >', "a😀\r'\n\n"],
  ['<struct><member><value>a</value><name>1000</name></member></struct>', { 1000: 'a' }],
  ['<double>-inf</double>', -Infinity],
  ['<base64>\nAP\n8=\n</base64>', new Uint8Array([0, 255])],
  ['<dateTime.iso8601>1998-07-17T14:08:55.5+0230</dateTime.iso8601>', new Date('1998-07-17T11:38:55.500Z')],
  ['<struct><member><name>__proto__</name><value>a</value></member></struct>', JSON.parse('{"__proto__":"a"}')],
])('reads %j', async (xml, value) => expect(await answering(reply(xml)).call('a')).toEqual(value));

test("reads the charset of the XML declaration, over PHP's default header", async () => {
  const body = Buffer.from(`\n<?xml version="1.0" encoding="ISO-8859-1"?>${reply('é')}`, 'latin1');
  expect(await answering(body, { 'content-type': 'text/xml;charset=UTF-8' }).call('a')).toBe('é');
});

test.each([
  ['Warning: oops', /not well-formed XML at line 1/],
  ['<html/>', /root is <html>/],
  [reply('<int>1.5</int>'), /<int> is not a known type, or its content is invalid/],
  [reply('<double></double>'), /<double>/],
  [reply('<dateTime.iso8601>20230230T00:00:00</dateTime.iso8601>'), /<dateTime/],
  [reply('<int>1</int><int>2</int>'), /exactly one/],
  [reply('a<int>1</int>'), /stray text/],
  [reply('<struct><member><name>a</name></member></struct>'), /one <name> and one <value>/],
  [`<!DOCTYPE a [<!ENTITY e "text">]>${reply('&e;')}`, /not well-formed/],
  [reply('<array><data><value>'.repeat(129) + '</value></data></array>'.repeat(129)), /Raise maxDepth/],
  [reply('<int>1</i4>'), /not well-formed/],
  [reply('a & b'), /not well-formed/],
  [reply('&#0;'), /not well-formed/],
  [reply('\n\x01'), /not well-formed XML at line 3, column 1/],
  [`${reply('')}Notice: a`, /not well-formed/],
  [reply('').slice(0, -5), /not well-formed/],
  ['<a>'.repeat(300_000), /nested too deeply/],
])('names the cause in malformed reply %#', async (body, message) => {
  await expect(answering(body).call('a')).rejects.toMatchObject({
    kind: 'reply',
    message: expect.stringMatching(message),
  });
});

test.each([
  [[Number.NaN], /params\[0] is not a finite number/],
  [[1, { a: '\0' }], /params\[1]\["a"] holds a control character/],
  [[new Date(Number.NaN)], /not a valid date/],
  ['text', /as one array/],
])('refuses the parameters %o', async (params, message) => {
  await expect(answering('').call('a', params as never)).rejects.toMatchObject({
    kind: 'request',
    message: expect.stringMatching(message),
  });
});

test('a fault rejects with its code and message', async () => {
  const call = answering(`<methodResponse><fault><value>${fault}</value></fault></methodResponse>`).call('a');
  await expect(call).rejects.toMatchObject({ name: 'RpcFault', kind: 'fault', code: 4, message: 'No' });
});

test('a multicall keeps a fault in its place, and refuses a wrong count of results', async () => {
  const body = reply(list(list('a'), fault));
  expect(await answering(body).multicall([{ method: 'a' }, { method: 'b' }])).toEqual(['a', new RpcFault('No', 4)]);
  await expect(answering(body).multicall([{ method: 'a' }])).rejects.toThrow(/array of 1 results/);
});

test('reads long text whose references and line ends fall anywhere', async () => {
  expect(await answering(reply('&amp;\r\n'.repeat(100_000))).call('a')).toBe('&\n'.repeat(100_000));
});

test('reads text as an XML parser does, and refuses what that refuses', async () => {
  const unit = fc.constantFrom(
    'a',
    'é',
    ' ',
    '\r',
    '\n',
    '&lt;',
    '&#65;',
    '&#xD800;',
    '&',
    ';',
    '<',
    '>',
    ']]>',
    '<![CDATA[',
    '<!--b-->',
    '<?p q?>',
  );
  const counts = { read: 0, refused: 0 };
  for (const text of fc.sample(fc.string({ unit, maxLength: 5 }), { seed: 1, numRuns: 400 })) {
    let expected: string | undefined;
    try {
      expected = parseXml(`<string>${text}</string>`).root?.text;
      counts.read++;
    } catch {
      counts.refused++;
    }
    expect(
      await answering(reply(`<string>${text}</string>`))
        .call('a')
        .catch(() => undefined),
      text,
    ).toBe(expected);
  }
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(100);
});
