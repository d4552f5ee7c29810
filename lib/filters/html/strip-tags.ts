import { booleanOption, invalidOption } from '../../options/checks.js';
import { castToList } from '../../php/casts.js';
import { isArray, type Scalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { bareListAs, knownOptions } from '../../rules/option-names.js';
import { scalarFilter } from '../text-filter.js';
import type { Conversion } from '../types.js';

type Names = string | readonly string[];

/** Options for `stripTags`. */
export interface StripTagsOptions {
  /** Tags to keep: their names, or each name with the attributes that it may keep, as in `{ a: ['href'] }`. */
  allowTags?: Names | Readonly<Record<string, Names>>;
  /** Attributes that every kept tag may keep. Only quoted values are ever kept. */
  allowAttribs?: Names;
}

// The lookbehind keeps a long word with no `=` from being read again from each of its letters.
const quotedAttribute = /(?<![\w-])([\w-]+)[\t-\r ]*=[\t-\r ]*("[^"]*"|'[^']*')/g;

const optionNames = ['allowTags', 'allowAttribs', 'allowComments'] as const;

/**
 * Removes tags and comments as the server does. This is no HTML sanitizer: escape the result before showing it.
 *
 * @example
 * ```ts
 * import { stripTags } from 'xnode-sdk/filters';
 *
 * stripTags({ allowTags: ['b'] })('<p>Hi <b>Ana</b></p>'); // => 'Hi <b>Ana</b>'
 * ```
 */
export function stripTags(options?: StripTagsOptions): Conversion<Scalar, string> {
  const given = knownOptions('StripTags', bareListAs('allowTags', options), ...optionNames);
  // Laminas still takes this option from older specs, and removes comments whatever it says.
  booleanOption('StripTags', 'allowComments', given.allowComments);
  const allowed = allowedTags(given.allowTags, readNames('allowAttribs', given.allowAttribs));

  const rewriteTag = (tag: string): string => {
    const [, opening = '', tagName = ''] = /^(<\/?)(\w*)/.exec(tag) ?? [];
    const attributes = allowed.get(tagName.toLowerCase());
    if (!attributes || !tag.endsWith('>')) return '';
    const kept = [...tag.slice(opening.length + tagName.length).matchAll(quotedAttribute)]
      .map(([, name = '', value]) => (attributes.includes(name.toLowerCase()) ? ` ${name.toLowerCase()}=${value}` : ''))
      .join('');
    return opening + tagName.toLowerCase() + kept + (tag.endsWith('/>') ? ' />' : '>');
  };
  return scalarFilter((text) => withoutComments(text).replace(/<[^>]*>?|>/g, rewriteTag));
}

function readNames(option: string, names: unknown): string[] {
  return castToList(names).map((name) =>
    typeof name === 'string' ? name.toLowerCase() : invalidOption('StripTags', option, 'a name or a list of names'),
  );
}

/** Each allowed tag with its allowed attributes. PHP can mix both forms in one array, with bare names numbered. */
function allowedTags(tags: unknown, sharedAttributes: string[]): Map<string, string[]> {
  const allowed = new Map<string, string[]>();
  for (const [key, value] of Object.entries(isArray(tags) ? tags : [tags])) {
    const names = readNames('allowTags', value);
    if (/\D/.test(key)) allowed.set(key.toLowerCase(), [...sharedAttributes, ...names]);
    else for (const name of names) if (name) allowed.set(name, sharedAttributes);
  }
  return allowed;
}

/** Taking one comment out can join the text around it into the start of another, so the output is what's watched. */
function withoutComments(text: string): string {
  if (!text.includes('<!--')) return text;
  const kept: string[] = [];
  for (let index = 0; index < text.length; index++) {
    kept.push(text.charAt(index));
    if (text[index] !== '-' || kept.slice(-4).join('') !== '<!--') continue;
    kept.length -= 4;
    const end = text.indexOf('-->', index + 1);
    index = end < 0 ? text.length : end + 2;
  }
  return kept.join('');
}

export const stripTagsRule: RuleDefinition = {
  name: 'StripTags',
  make: stripTags,
  options: optionNames,
  onlySpelled: optionNames,
  // A map such as `{ img: ['src'] }` stands for `allowTags`. No tag is named like an option, or like a slip in one.
  longhand: (given) => (/^$|low|tag|attr|comm?ent/i.test(Object.keys(given).join()) ? given : { allowTags: given }),
};
