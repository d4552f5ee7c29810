import type { ActionDescription, ServiceDescription } from '../protocol/description.js';
import type { Contract } from './contract.js';
import { describeContract } from './describe-contract.js';
import { schemaNamespace } from './schema-element.js';

/**
 * The schema file for a contract, or for several versions of one service. Each action's function has the action's name.
 * XML holds the XHTTP types, defaults and exceptions, and none of zod's finer rules.
 */
export function contractToXml(contracts: Contract | readonly Contract[]): string {
  const versions = [contracts].flat().map(describeContract);
  const root = element('xhttp', { 'xmlns:xhttp': schemaNamespace, version: '1.0' }, versions.flatMap(writeVersion));
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...root, ''].join('\n');
}

function writeVersion({ version, info, actions }: ServiceDescription): string[] {
  return element('xhttp:schema', { version }, [
    ...Object.entries(info).flatMap(([name, value]) => element('xhttp:info', { name, value })),
    ...actions.flatMap(writeAction),
  ]);
}

function writeAction(action: ActionDescription): string[] {
  return element('xhttp:action', { name: action.name, function: action.name }, [
    ...action.exceptions.flatMap(({ code, message }) => element('xhttp:exception', { code, message })),
    ...action.arguments.flatMap(({ name, type, required, default: text }) =>
      element('xhttp:argument', { name, type, use: required ? 'required' : undefined, default: text }),
    ),
    ...element('xhttp:return', { type: action.returnType }),
  ]);
}

/** An element, as lines. */
function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  children: string[] = [],
): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeAttribute(String(value))}"`,
  );
  const opening = `<${name}${pairs.join('')}`;
  if (children.length === 0) return [`${opening}/>`];
  return [`${opening}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

const entities: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeAttribute(text: string): string {
  if (/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(text)) {
    throw new TypeError(`XML has no way to write a character in ${JSON.stringify(text)}.`);
  }
  // A parser reads a bare tab or line break in an attribute as a space.
  return text.replace(/[&<>"\t\n\r]/g, (character) => entities[character] ?? `&#${character.charCodeAt(0)};`);
}
