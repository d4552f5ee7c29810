import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { HttpError } from '../http/errors/http-error.js';
import { type RpcFault, toFault } from './rpc-fault.js';
import { isStruct, type RpcValue } from './values.js';
import { readScalar } from './xml-rpc-scalars.js';

/** The error for a reply that breaks the protocol. */
export function notXmlRpc(problem: string): HttpError {
  return new HttpError('reply', `The XML-RPC reply can't be read: ${problem}.`);
}

/** The value in a `<methodResponse>`. Throws an `RpcFault` if it holds a fault. */
export function readMethodResponse(xml: string, maxDepth: number): RpcValue {
  const root = parseRoot(xml);
  if (root.name !== 'methodResponse') throw notXmlRpc(`its root is <${root.name}>, not <methodResponse>`);
  const content = onlyChild(root, 'params', 'fault');
  if (content.name === 'fault') throw readFault(readValue(onlyChild(content, 'value'), 1));
  // Some servers answer a method that returns nothing with no parameter.
  if (children(content, 'param').length === 0) return null;
  return readValue(onlyChild(onlyChild(content, 'param'), 'value'), maxDepth);
}

/** The fault that a struct describes. */
export function readFault(value: RpcValue): RpcFault {
  if (!isStruct(value) || !('faultCode' in value)) throw notXmlRpc('a fault must be a struct with a faultCode');
  return toFault(value.faultString, value.faultCode);
}

function parseRoot(xml: string): XmlElement {
  try {
    // A PHP script often prints a line end before the XML declaration.
    return parseXml(xml.trimStart()).root as XmlElement;
  } catch (error) {
    // The parser recurses, so only the stack can fail it otherwise. Its own message quotes the reply.
    if (!(error instanceof XmlError)) throw notXmlRpc('it is nested too deeply');
    throw notXmlRpc(`it is not well-formed XML at line ${error.line}, column ${error.column}`);
  }
}

function readValue(value: XmlElement, depthLeft: number): RpcValue {
  if (!value.children.some((node) => node instanceof XmlElement)) return value.text;
  const element = onlyChild(value);
  // Apache's extensions come in a namespace, as in <ex:nil/>.
  const type = element.name.slice(element.name.indexOf(':') + 1);
  if (type !== 'array' && type !== 'struct') {
    const scalar = element.children.some((node) => node instanceof XmlElement)
      ? undefined
      : readScalar(type, element.text);
    if (scalar === undefined) throw notXmlRpc(`<${element.name}> is not a known type, or its content is invalid`);
    return scalar;
  }

  if (depthLeft < 1) throw notXmlRpc('it is nested too deeply. Raise maxDepth if that is expected');
  if (type === 'array') {
    const items = children(element).length > 0 ? children(onlyChild(element, 'data'), 'value') : [];
    return items.map((item) => readValue(item, depthLeft - 1));
  }
  // `fromEntries` defines properties rather than assigning them, so `__proto__` is a key like any other.
  return Object.fromEntries(children(element, 'member').map((member) => readMember(member, depthLeft - 1)));
}

function readMember(member: XmlElement, depthLeft: number): [string, RpcValue] {
  const parts = children(member);
  const [name, value] = ['name', 'value'].map((wanted) => parts.find((part) => part.name === wanted));
  if (!name || !value || parts.length > 2) throw notXmlRpc('<member> must hold one <name> and one <value>');
  return [name.text, readValue(value, depthLeft)];
}

/** The child elements, which must have one of `names` if any are given. */
function children(parent: XmlElement, ...names: string[]): XmlElement[] {
  if (parent.children.some((node) => node instanceof XmlText && node.text.trim())) {
    throw notXmlRpc(`<${parent.name}> holds stray text`);
  }
  const elements = parent.children.filter((node) => node instanceof XmlElement);
  const stray = names.length > 0 && elements.find(({ name }) => !names.includes(name));
  if (stray) throw notXmlRpc(`<${stray.name}> doesn't belong in <${parent.name}>`);
  return elements;
}

function onlyChild(parent: XmlElement, ...names: string[]): XmlElement {
  const [child, another] = children(parent, ...names);
  if (!child || another) throw notXmlRpc(`<${parent.name}> must hold exactly one element`);
  return child;
}
