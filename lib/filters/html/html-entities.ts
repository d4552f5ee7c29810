import { characterEntitiesHtml4 } from 'character-entities-html4';
import { booleanOption, invalidOption, numberOption } from '../../options/checks.js';
import type { Scalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { requireUtf8 } from '../text/letter-case.js';
import { scalarFilter } from '../text-filter.js';
import type { Conversion } from '../types.js';

/** Options for `htmlEntities`. */
export interface HtmlEntitiesOptions {
  /** PHP's `ENT_*` flags: 3 (the default) encodes both quotes, 2 only `"`, 0 neither. Add 16 for XML, 32 for XHTML. */
  quoteStyle?: number;
  /** With `false`, an entity that is already in the text is not encoded again. */
  doubleQuote?: boolean;
  /** Only `UTF-8`. */
  encoding?: string;
  /** Another name for `encoding`. */
  charset?: string;
}

const flag = { singleQuote: 1, doubleQuote: 2, xml: 16, xhtml: 32, html5: 48 };
const rule = 'HtmlEntities';

const optionNames = ['quoteStyle', 'doubleQuote', 'encoding', 'charset'] as const;

/** Writes each character that has a named HTML 4 entity as that entity, like PHP's `htmlentities`. */
export function htmlEntities(options?: HtmlEntitiesOptions): Conversion<Scalar, string> {
  const given = knownOptions(rule, options, ...optionNames);
  requireUtf8(rule, given.encoding);
  requireUtf8(rule, given.charset, 'charset');
  const encodeAgain = booleanOption(rule, 'doubleQuote', given.doubleQuote, true);
  const flags = numberOption(rule, 'quoteStyle', given.quoteStyle, flag.singleQuote | flag.doubleQuote);
  if (!Number.isInteger(flags) || flags < 0 || flags >= flag.html5) {
    invalidOption(rule, 'quoteStyle', 'a sum of ENT_* flags, without ENT_HTML5 and ENT_DISALLOWED');
  }

  const named = flags & flag.xml ? { amp: '&', lt: '<', gt: '>', quot: '"' } : characterEntitiesHtml4;
  const entities = new Map(Object.entries(named).map(([name, character]) => [character, `&${name};`]));
  if (flags & flag.singleQuote) entities.set("'", flags & flag.xml ? '&apos;' : '&#039;');
  if (!(flags & flag.doubleQuote)) entities.delete('"');

  const isEntity = (name: string): boolean =>
    name.startsWith('#')
      ? Number(`0${name.slice(1)}`) <= 0x10ffff
      : Object.hasOwn(named, name) || (name === 'apos' && flags >= flag.xml);
  return scalarFilter((text) =>
    text.replace(/&(?=(#\d+|#x[\da-f]+|[a-z\d]+);)|["&'<>\xa0-\u2666]/gi, (character, name?: string) =>
      !encodeAgain && name && isEntity(name) ? character : (entities.get(character) ?? character),
    ),
  );
}

export const htmlEntitiesRule: RuleDefinition = {
  name: 'HtmlEntities',
  make: htmlEntities,
  options: optionNames,
  onlySpelled: ['quotestyle', 'doublequote', 'encoding', 'charset'],
};
