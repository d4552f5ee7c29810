import { invalidOption, numberOption } from '../../options/checks.js';
import { isInt, isNumeric } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = {
  errorNotString: notText,
  errorTypeNotAllowed: 'Enter a different kind of JSON value.',
  errorMaxDepthExceeded: 'Nest the JSON less deeply.',
  errorInvalidJson: 'Enter valid JSON.',
};

const flags = { int: 1, float: 2, boolean: 4, array: 8, object: 16 };

/** Options of {@link isJsonString}. Messages may name `%type%` and `%maxDepth%`. */
export interface IsJsonStringOptions extends MessageOptions<keyof typeof defaults> {
  /** The sum of the allowed kinds: 1 integer, 2 float, 4 boolean, 8 array, 16 object. The default is all. */
  allow?: number;
  /** The depth given to PHP's `json_decode`: 2 allows one level of brackets. The default is 512. */
  maxDepth?: number;
}

/** The kind of value that Laminas takes a text for, from its start alone. */
function kindOf(text: string): keyof typeof flags | undefined {
  if (text === 'true' || text === 'false') return 'boolean';
  if (text.startsWith('[')) return 'array';
  if (text.startsWith('{')) return 'object';
  if (!isNumeric(text) || !isJson(text)) return undefined;
  return /[.e]/i.test(text) || !isInt(Number(text)) ? 'float' : 'int';
}

function reachesDepth(text: string, maxDepth: number): boolean {
  let depth = 1;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > maxDepth) return true;
  }
  return false;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
  } catch {
    return false;
  }
  // Unlike JavaScript, PHP refuses the escape for half of a surrogate pair.
  return !/\\ud[89a-f]/i.test(text.replace(/\\\\|\\ud[89ab]..\\ud[c-f]../gi, '_'));
}

export function makeIsJsonString(options: IsJsonStringOptions = {}): Validator {
  const allow = numberOption('IsJsonString', 'allow', options.allow, 31);
  const maxDepth = numberOption('IsJsonString', 'maxDepth', options.maxDepth, 512);
  if (maxDepth < 1) invalidOption('IsJsonString', 'maxDepth', '1 or more');
  const fail = reporter(defaults, options, { maxDepth });
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('errorNotString', value, { type: typeof value });
    const type = kindOf(value);
    if (type && !(allow & flags[type])) return fail('errorTypeNotAllowed', value, { type });
    if (reachesDepth(value, maxDepth)) return fail('errorMaxDepthExceeded', value);
    return isNumeric(value) || isJson(value) ? passed : fail('errorInvalidJson', value);
  });
}

export const isJsonStringRule: RuleDefinition = {
  name: 'IsJsonString',
  make: makeIsJsonString,
  options: ['allow', 'maxDepth'],
};

/** Accepts text that PHP can decode as JSON. Like Laminas, it also accepts any numeric text, such as `007`. */
export function isJsonString(options: IsJsonStringOptions = {}): Validator {
  return makeIsJsonString(checkedOptions(isJsonStringRule, options));
}
