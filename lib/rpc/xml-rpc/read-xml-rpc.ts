import { fromBase64 } from '../../bytes/base64.js';
import type { HttpError } from '../../http/errors/http-error.js';
import {
  isStruct,
  MemoryBudget,
  type RpcFault,
  type RpcValue,
  readInteger,
  type Struct,
  setMember,
  toFault,
} from '../calls/values.js';
import { notXmlRpc, XmlScanner } from './xml-scanner.js';

/** The value in a `<methodResponse>`. Throws an `RpcFault` if it holds a fault. */
export function readMethodResponse(xml: string, limits: { maxDepth: number; maxBytes?: number }): RpcValue {
  const budget = new MemoryBudget(limits.maxBytes);
  // A PHP script often prints a line end before the XML declaration.
  const scanner = new XmlScanner(xml.trimStart(), budget);
  let isFault = false;

  /** Enters the next child of `parent`, which must have one of `names`. */
  function nextChild(parent: string, ...names: string[]): string | undefined {
    const name = scanner.next();
    if (scanner.text.trim()) throw notXmlRpc(`<${parent}> holds stray text`);
    if (name && !names.includes(name)) throw notXmlRpc(`<${name}> doesn't belong in <${parent}>`);
    return name;
  }

  /** Leaves `parent`, whose one child has been read. */
  function leave(parent: string): void {
    if (scanner.next()) throw notOneChild(parent);
    if (scanner.text.trim()) throw notXmlRpc(`<${parent}> holds stray text`);
  }

  function readOnlyValue(parent: string, depthLeft: number): RpcValue {
    if (!nextChild(parent, 'value')) throw notOneChild(parent);
    const value = readValue(depthLeft);
    leave(parent);
    return value;
  }

  function readParams(): RpcValue {
    // Some servers answer a method that returns nothing with no parameter.
    if (!nextChild('params', 'param')) return null;
    const value = readOnlyValue('param', limits.maxDepth);
    leave('params');
    return value;
  }

  function readValue(depthLeft: number): RpcValue {
    const name = scanner.next();
    if (!name) return scanner.text;
    if (scanner.text.trim()) throw notXmlRpc('<value> holds stray text');
    const value = readTyped(name, depthLeft);
    if (value && typeof value === 'object') budget.spend('object');
    leave('value');
    return value;
  }

  function readTyped(name: string, depthLeft: number): RpcValue {
    // Apache's extensions come in a namespace, as in <ex:nil/>.
    const type = name.slice(name.indexOf(':') + 1);
    if (type === 'array' || type === 'struct') {
      if (depthLeft < 1) throw notXmlRpc('it is nested too deeply. Raise maxDepth if that is expected');
      return type === 'array' ? readArray(depthLeft - 1) : readStruct(depthLeft - 1);
    }
    const scalar = scanner.next() ? undefined : readScalar(type, scanner.text);
    if (scalar === undefined) throw notXmlRpc(`<${name}> is not a known type, or its content is invalid`);
    return scalar;
  }

  function readArray(depthLeft: number): RpcValue[] {
    const items: RpcValue[] = [];
    if (!nextChild('array', 'data')) return items;
    while (nextChild('data', 'value')) {
      budget.spend('item');
      items.push(readValue(depthLeft));
    }
    leave('array');
    return items;
  }

  function readStruct(depthLeft: number): Struct {
    const struct: Struct = {};
    while (nextChild('struct', 'member')) {
      budget.spend('member');
      setMember(struct, ...readMember(depthLeft));
    }
    return struct;
  }

  function readMember(depthLeft: number): [name: string, value: RpcValue] {
    let name: string | undefined;
    let value: RpcValue | undefined;
    let parts = 0;
    for (let part = nextChild('member', 'name', 'value'); part; part = nextChild('member', 'name', 'value')) {
      parts++;
      if (part === 'value') value = readValue(depthLeft);
      else if (scanner.next()) throw notXmlRpc('<name> must hold only text');
      else name = scanner.text;
    }
    if (name === undefined || value === undefined || parts > 2) {
      throw notXmlRpc('<member> must hold one <name> and one <value>');
    }
    return [name, value];
  }

  let result: RpcValue;
  try {
    const root = scanner.start();
    if (root !== 'methodResponse') throw notXmlRpc(`its root is <${root}>, not <methodResponse>`);
    const content = nextChild(root, 'params', 'fault');
    if (!content) throw notOneChild(root);
    isFault = content === 'fault';
    result = isFault ? readOnlyValue('fault', 1) : readParams();
    leave(root);
  } catch (error) {
    // Broken XML explains more than what it led to, so it is reported first.
    if ((error as HttpError).kind === 'reply') scanner.finish();
    throw error;
  }
  scanner.finish();
  if (isFault) throw readFault(result);
  return result;
}

/** The fault that a struct describes. */
export function readFault(value: RpcValue): RpcFault {
  if (!isStruct(value) || !('faultCode' in value)) throw notXmlRpc('a fault must be a struct with a faultCode');
  return toFault(value.faultString, value.faultCode);
}

function notOneChild(parent: string): HttpError {
  return notXmlRpc(`<${parent}> must hold exactly one element`);
}

/** The value of a scalar element, or `undefined` if its type is unknown or its text is invalid. */
function readScalar(type: string, content: string): RpcValue | undefined {
  const text = content.trim();
  switch (type) {
    case 'string':
      return content;
    case 'nil':
      return text ? undefined : null;
    case 'boolean':
      return /^(?:[01]|true|false)$/.test(text) ? text === '1' || text === 'true' : undefined;
    case 'int':
    case 'i1':
    case 'i2':
    case 'i4':
    case 'i8':
    case 'biginteger':
      return /^[+-]?\d{1,400}$/.test(text) ? readInteger(text) : undefined;
    case 'double':
    case 'float':
      return readDouble(text);
    case 'dateTime.iso8601':
      return isZeroDate(text) ? null : readDate(text);
    case 'base64':
      return fromBase64(text);
    default:
      return undefined;
  }
}

/** Python writes exponents, `inf` and `nan`, although the specification has none of them. */
function readDouble(text: string): number | undefined {
  const isNumber = /^[+-]?(?:nan|inf(?:inity)?|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i.test(text);
  return isNumber ? Number(text.replace(/inf.*/i, 'Infinity')) : undefined;
}

/** MySQL writes "no date" with zeros. WordPress passes that on as it is, as nothing, or as PHP reads it: in the year -1. */
function isZeroDate(text: string): boolean {
  const [, day] = /^(-?[\d-]{8,10})T[\d:.]+(?:Z|[+-][\d:]+)?$/.exec(text) ?? [];
  return day ? /^\d{4}-?(00-?\d\d|\d\d-?00)$|^-0?001-?11-?30$/.test(day) : text === '';
}

/** A time with no zone is read as UTC. */
function readDate(text: string): Date | undefined {
  const match = /^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)(\.\d+)?(?:Z|([+-]\d\d)(?::?(\d\d))?)?$/.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second, fraction = '.', zoneHours = '+00', zoneMinutes = '00'] = match;
  const clock = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  // `Date` rolls 30 February over into March.
  if (!new Date(`${clock}Z`).toJSON()?.startsWith(clock)) return undefined;
  const date = new Date(`${clock}${fraction.padEnd(4, '0').slice(0, 4)}${zoneHours}:${zoneMinutes}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
