import { shorten, toBytes } from '../php/bytes.js';
import { castToString } from '../php/casts.js';
import { isArray, isInt } from '../php/types.js';
import type { RuleDefinition } from '../rules/definition.js';
import { recipeFor } from '../rules/read-rule.js';
import type { Fill } from './reporter.js';

/** As deep as PHP reads a form's names. */
const maxDepth = 64;

/** PHP's `var_export`, which is how Laminas writes an array into a message. */
function exportValue(value: unknown, indent = ''): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (!isArray(value) || indent.length > maxDepth * 2) return value == null || isArray(value) ? 'NULL' : `${value}`;
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([key, item]) => {
    const isIndex = isInt(+key) && `${+key}` === key;
    return `${inner}${isIndex ? key : exportValue(key)} => ${isArray(item) ? `\n${inner}` : ''}${exportValue(item, inner)},\n`;
  });
  return `array (\n${lines.join('')}${indent})`;
}

/** Fills in a message that came from a server, exactly as Laminas would have. */
export const fillLikeLaminas: Fill = (template, given, variable, { valueObscured, messageLength = -1 }) => {
  const onServer = (name: string): unknown => variable(`${name}OnServer`) ?? variable(name);
  const value = onServer('value') ?? given;
  const withValue = template.replaceAll('%value%', () => {
    const text = isArray(value) ? exportValue(value) : castToString(value);
    return valueObscured ? '*'.repeat(toBytes(text).length) : text;
  });
  const message = withValue.replace(/%(\w+)%/g, (placeholder, name) => castToString(onServer(name) ?? placeholder));
  return messageLength < 0 ? message : shorten(message, messageLength);
};

/** The rules that never keep the value, so that Laminas writes nothing for `%value%`. */
const neverKeepValue = ['BusinessIdentifierCode', 'IsArray', 'IsCountable', 'IsInstanceOf', 'Uri'];

/** The codes that Laminas raises before it has looked at the value. */
const raisedEarly =
  /^((alnum|alpha|barcode|digits|emailAddress|float|hex|hostname|int|ip|isbn|regex|stringLength|type)Invalid|notIntStrict|notNumeric)$/;

/** What the variables that depend on the value hold until then. */
const startingValues: Record<string, Record<string, string>> = {
  Barcode: { length: '' },
  EmailAddress: { hostname: '', localPart: '' },
  Hostname: { tld: '' },
  IsJsonString: { type: '' },
  StringLength: { length: '0' },
};

/** A server's template without the variables that Laminas has not set when it writes the message. */
function withoutUnset(rule: string, code: string, template: string): string {
  const isEarly = raisedEarly.test(code) || rule === 'IsJsonString' || (rule === 'Uuid' && code === 'valueNotString');
  const unset: Record<string, string> = {
    ...(isEarly || code === 'emailAddressInvalidFormat' ? startingValues[rule] : {}),
    ...(isEarly || neverKeepValue.includes(rule) ? { value: '' } : {}),
  };
  return Object.entries(unset).reduce((text, [name, value]) => text.replaceAll(`%${name}%`, value), template);
}

/**
 * A definition that, in an exported form, fills in the server's messages exactly as Laminas does. The everyday rules of
 * `createForm` go without this, which keeps them small.
 */
export function withServerMessages(definition: RuleDefinition): RuleDefinition {
  const { name, make, prepare, options: names = [] } = definition;
  if (!make && !prepare) return definition;
  return {
    ...definition,
    options: [...names, 'messageLength'],
    prepare(given, reading) {
      const options = { ...given };
      if (given.isExported || given.messageLength != null) {
        const templates = Object.entries<string>(Object(given.messages));
        options.messages = Object.fromEntries(
          templates.map(([code, text]) => [code, text && withoutUnset(name, code, text)]),
        );
        options.fill = fillLikeLaminas;
      }
      return recipeFor(definition, options, reading);
    },
  };
}
