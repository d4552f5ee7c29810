import { isArray, isEmpty, isPlainObject } from '../php/types.js';
import { ruleKey } from '../rules/rule-name.js';
import type { FormSpec, NamedRule } from './spec.js';

const word = '0-9A-Za-z_';

/** With Unicode on, PCRE's classes take in every script, and a browser's stay with ASCII. */
const asciiClasses: Record<string, string> = {
  '\\d': '0-9',
  '\\D': '\\x00-\\x2f:-\\x{10ffff}',
  '\\w': word,
  '\\W': '\\x00-\\x2f:-@\\x5b-\\x5e`\\x7b-\\x{10ffff}',
};

/** An HTML `pattern` as a PCRE one that matches the whole value. */
function toPcre(pattern: string): string {
  let isInClass = false;
  const body = pattern.replace(/\\u\{([\da-fA-F]+)\}|\\u([\da-fA-F]{4})|\\.|[[\]/]|&&|--/gs, (token, braced, plain) => {
    if (braced ?? plain) return `\\x{${braced ?? plain}}`;
    const members = asciiClasses[token];
    if (members) return isInClass ? members : `[${members}]`;
    if (isInClass && /^(\[|&&|--)$/.test(token)) {
      throw new TypeError(`The pattern "${pattern}" nests or combines classes, which a Regex rule can't. Simplify it.`);
    }
    if (!isInClass && /^\\b$/i.test(token)) {
      return `(?${token === '\\b' ? '=' : '!'}(?<=[${word}])(?![${word}])|(?<![${word}])(?=[${word}]))`;
    }
    if (token === '[' || token === ']') isInClass = token === '[';
    return token === '/' ? '\\/' : token;
  });
  return `/^(?:${body})$/uD`;
}

function withInput(spec: Record<string, unknown>): Record<string, unknown> {
  const { required, minlength, maxlength, pattern, title, multiple } = Object(spec.attributes);
  const kind = ruleKey(`${spec.type ?? 'text'}`);
  const validators: NamedRule[] = [];
  if (/^(element|text|textarea|password|search|tel|email|url)$/.test(kind)) {
    if ((minlength ?? maxlength) != null)
      validators.push({ name: 'StringLength', options: { min: minlength ?? 0, max: maxlength } });
    if (pattern != null && kind !== 'textarea') {
      const rule = { name: 'Regex', options: { pattern: toPcre(`${pattern}`), message: title } };
      validators.push(kind === 'email' && multiple ? { name: 'Explode', options: { validator: rule } } : rule);
    }
  }
  // HTML writes a set attribute as `required=""`.
  const isRequired = required === '' || !isEmpty(required);
  if (isRequired && kind === 'checkbox') {
    const haystack = [Object(spec.options).checked_value ?? '1'];
    validators.push({ name: 'InArray', options: { haystack, message: 'Tick this box.' } });
  }
  const holdsOthers = spec.elements ?? spec.fieldsets ?? /fieldset|collection/.exec(kind);
  if (holdsOthers || (!isRequired && !validators.length)) return spec;
  const own = Object(spec.input);
  return {
    ...spec,
    input: {
      ...(isRequired && { required: true }),
      ...own,
      validators: [...validators, ...Object.values(own.validators ?? [])],
    },
  };
}

function rewrite(spec: unknown): unknown {
  // What is malformed is left for createForm, which says where.
  if (!isPlainObject(spec)) return spec;
  const copy = { ...withInput(spec) };
  const rewriteEntry = (entry: unknown): unknown =>
    isPlainObject(entry) ? { ...entry, spec: rewrite(entry.spec) } : entry;
  for (const key of ['elements', 'fieldsets']) {
    const entries = spec[key];
    if (isArray(entries)) copy[key] = Object.values(entries).map(rewriteEntry);
  }
  const { options } = spec;
  if (isPlainObject(options) && options.target_element)
    copy.options = { ...options, target_element: rewrite(options.target_element) };
  return copy;
}

/**
 * A copy of a spec in which the `required`, `minlength`, `maxlength` and `pattern` attributes are rules too.
 * Laminas ignores them, so this is for forms that no PHP server validates.
 *
 * @example
 * ```ts
 * import { createForm, withAttributeRules } from 'xnode-sdk/forms';
 *
 * const form = createForm(withAttributeRules({ elements: [{ spec: { name: 'city', attributes: { required: true } } }] }));
 * form.validate({}).valid; // => false
 * ```
 */
export const withAttributeRules = <const Spec extends FormSpec>(spec: Spec): Spec => rewrite(spec) as Spec;
