import { decodeValue } from '../protocol/decode-value.js';
import {
  type ActionDescription,
  type ArgumentDescription,
  isName,
  type ServiceDescription,
} from '../protocol/description.js';
import { parseType, typeNames, type XType } from '../protocol/types.js';
import { isVersion } from '../protocol/versions.js';
import { decodeXml, SchemaElement } from './schema-element.js';

/** A schema file: its text, or its bytes in UTF-8, UTF-16 or the encoding that it declares. */
export type SchemaXml = string | Uint8Array | ArrayBuffer;

/** An action of a schema file, which also names the function that performs it. */
export interface XmlAction extends ActionDescription {
  readonly function: string;
}

/** Reads every version in a schema file. A mistake throws a `SyntaxError` that names the element and its line. */
export function readSchemaXml(xml: SchemaXml): ServiceDescription<XmlAction>[] {
  const root = SchemaElement.parse(decodeXml(xml));
  if (root.name !== 'xhttp') root.fail('should be <xhttp>');
  const { schema: schemas } = root.children('schema');
  if (schemas.length === 0) root.fail('holds no <schema>');

  const versions = readEach(schemas, 'version', readVersion);
  // One version's name serves the others, since a file describes one service.
  const fallback = versions.find(({ info }) => info.service)?.info.service;
  return versions.map((version) => ({
    ...version,
    name: version.info.service || fallback || root.fail('needs an <info name="service" value="…"> in a <schema>'),
  }));
}

/** Reads elements of which no two may share the `key` attribute. */
function readEach<Item>(elements: SchemaElement[], key: string, read: (element: SchemaElement) => Item): Item[] {
  const seen = new Set<string>();
  return elements.map((element) => {
    const value = element.required(key);
    if (seen.has(value)) element.fail(`repeats the ${key} ${value}`);
    seen.add(value);
    return read(element);
  });
}

function readVersion(element: SchemaElement): Omit<ServiceDescription<XmlAction>, 'name'> {
  const version = element.required('version');
  if (!isVersion(version)) element.fail(`has the version "${version}". Write two numbers, such as 1.0`);
  const { info, action } = element.children('info', 'action');
  return {
    version,
    info: Object.fromEntries(readEach(info, 'name', readInfo)),
    actions: readEach(action, 'name', readAction),
  };
}

function readInfo(element: SchemaElement): [string, string] {
  const name = element.required('name');
  const value = element.optional('value') ?? element.fail('needs a value attribute');
  if (name === 'service' && (!isName(value) || value.includes(';'))) {
    element.fail("gives a name that a header can't carry");
  }
  return [name, value];
}

function readAction(element: SchemaElement): XmlAction {
  const name = element.required('name');
  if (!isName(name)) element.fail("has a name that a header can't carry");
  const { exception, argument, return: returns } = element.children('exception', 'argument', 'return');
  returns[1]?.fail('is the second in its action');
  return {
    name,
    function: element.required('function'),
    exceptions: readEach(exception, 'code', readException),
    arguments: readEach(argument, 'name', readArgument),
    returnType: returns[0] ? readType(returns[0]) : 0,
  };
}

function readException(element: SchemaElement): { code: number; message: string } {
  const code = decodeValue(2, element.required('code'));
  if (typeof code !== 'number') return element.fail('has a code that is not an integer');
  return { code, message: element.optional('message') ?? element.fail('needs a message attribute') };
}

function readArgument(element: SchemaElement): ArgumentDescription {
  element.allowAttributes('name', 'type', 'use', 'default');
  const use = element.optional('use') ?? 'optional';
  if (use !== 'required' && use !== 'optional') element.fail(`has use="${use}". Write required or optional`);
  const argument = { name: element.required('name'), type: readType(element), required: use === 'required' };

  const text = element.optional('default');
  if (text === undefined) return argument;
  if (decodeValue(argument.type, text) === undefined) {
    element.fail(`has the default "${text}", which is not a valid ${typeNames[argument.type]}`);
  }
  return { ...argument, default: text };
}

function readType(element: SchemaElement): XType {
  const text = element.required('type');
  const choices = typeNames.map((name, type) => `${type} (${name})`);
  return parseType(text) ?? element.fail(`has the type "${text}". Write one of ${choices.join(', ')}`);
}
