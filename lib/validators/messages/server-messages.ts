import type { RuleDefinition } from '../rule-definition.js';
import { fillLikeLaminas } from './fill-like-laminas.js';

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
  const { name, make, lower, options: names = [] } = definition;
  if (!make && !lower) return definition;
  return {
    ...definition,
    options: [...names, 'messageLength'],
    lower(given, reading) {
      const options = { ...given };
      if (reading.isExported || given.messageLength != null) {
        const templates = Object.entries<string>(Object(given.messages));
        options.messages = Object.fromEntries(
          templates.map(([code, text]) => [code, text && withoutUnset(name, code, text)]),
        );
        options.fill = fillLikeLaminas;
      }
      return lower ? lower(options, reading) : make && { make, options };
    },
  };
}
