import { expect, test } from 'vitest';
import { readSchemaXml } from '../../lib/contract/read-schema-xml.js';
import { schemaXml } from '../support/services.js';
import { vectorText } from '../support/vectors.js';

const shop = vectorText('shop.xml');
const declaring = (encoding) => shop.replace('UTF-8', encoding);

test('reads every version of a file', () => {
  const versions = readSchemaXml(shop);
  expect(versions.map(({ name, version }) => `${name} ${version}`)).toEqual(['shop 1.0', 'shop 1.2', 'shop 1.10']);
  expect(versions[0].actions[0]).toEqual({
    name: 'price',
    function: 'priceAction',
    exceptions: [
      { code: 10, message: 'No such article' },
      { code: 11, message: 'Sold out; try später' },
    ],
    arguments: [
      { name: 'sku', type: 4, required: true },
      { name: 'quantity', type: 2, required: false, default: '1' },
    ],
    returnType: 3,
  });
});

test.each([
  ['a byte-order mark', `\uFEFF${shop}`],
  ['blank lines first', `\n  ${shop}`],
  ['CRLF and comments', shop.replaceAll('\n', '<!-- a -->\r\n')],
  ['another prefix', shop.replaceAll('xhttp:', 'ns0:').replace('xmlns:xhttp', 'xmlns:ns0')],
  ['a default namespace', shop.replaceAll('xhttp:', '').replace('xmlns:xhttp', 'xmlns')],
  ['a DTD with no entities', shop.replace('<xhttp ', '<!DOCTYPE xhttp SYSTEM "xhttp.dtd"><xhttp ')],
  ["another vocabulary's elements", shop.replaceAll('<xhttp:return', '<d:note xmlns:d="urn:doc"/><xhttp:return')],
  ['UTF-8 bytes', Buffer.from(`\uFEFF${shop}`)],
  ['an ArrayBuffer', new TextEncoder().encode(shop).buffer],
  ['UTF-16LE bytes', Buffer.from(`\uFEFF${declaring('UTF-16')}`, 'utf16le')],
  ['UTF-16BE bytes', Buffer.from(`\uFEFF${shop}`, 'utf16le').swap16()],
  ['UTF-16LE bytes with no mark', Buffer.from(shop, 'utf16le')],
  ['Latin-1 bytes', Buffer.from(declaring('ISO-8859-1'), 'latin1')],
])('reads a file with %s', (_, source) => {
  expect(readSchemaXml(source)).toEqual(readSchemaXml(shop));
});

const action = (content) => schemaXml('s', `<x:action name="a" function="f">${content}</x:action>`);

test.each([
  [Buffer.from(shop, 'latin1'), "can't be read as UTF-8"],
  [shop.slice(0, -10), 'not well-formed'],
  ['shop.xml', 'not its path'],
  [Promise.resolve(shop), 'await it'],
  ['\n\n<?xml version="1.0"?>\n<html/>', '<html> on line 4'],
  ['<html/>', '<html> on line 1 should be <xhttp>'],
  ['<xhttp><schema version="1.0"/></xhttp>', '<schema> on line 1 must be in the namespace'],
  [shop.replace('"1.2"', '"1.0"'), '<xhttp:schema> on line 18 repeats the version 1.0'],
  [' \n', 'is empty'],
  [schemaXml('s', '', 'one'), 'two numbers'],
  [schemaXml('', ''), '<x:info name="service">'],
  [schemaXml('s', '').replace('"service"', '"title"'), 'needs an <info name="service"'],
  [schemaXml('s', '<x:action name="a"/>'), '<x:action name="a"> on line 5 needs a function attribute'],
  [action('<x:argument name="n" type="int"/>'), '<x:argument name="n"> on line 5 has the type "int"'],
  [action('<x:argument name="n" type="2" default="x"/>'), 'not a valid integer'],
  [action('<x:argument name="n" type="2" use="requried"/>'), 'required or optional'],
  [action('<x:argument name="n" type="2" required="true"/>'), 'unknown attribute, required'],
  [action('<x:arguement name="n" type="2"/>'), '<x:arguement name="n">'],
  [action('<x:exception code="x" message=""/>'), 'not an integer'],
  [action('<x:return type="1"/><x:return type="2"/>'), 'second'],
  [schemaXml('&e;', '').replace('<xhttp ', '<!DOCTYPE xhttp [<!ENTITY e SYSTEM "e.txt">]><xhttp '), 'entities'],
  [schemaXml('s', '').replace('<xhttp ', '<!DOCTYPE xhttp [<!ENTITY e "unused">]><xhttp '), 'entities'],
])('names the mistake: %#', (source, message) => {
  expect(() => readSchemaXml(source)).toThrow(message);
});

test('reads a euro sign in windows-1252', () => {
  const bytes = Buffer.from(declaring('windows-1252').replace('Café', '\x80'), 'latin1');
  expect(readSchemaXml(bytes).find(({ version }) => version === '1.0').info.description).toBe('€ & books');
});
