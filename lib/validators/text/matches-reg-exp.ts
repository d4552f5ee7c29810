import { textOf } from '../../php/casts.js';
import { regExpMatcher, translatedMatcher } from '../../php/pcre/matcher.js';
import { plainRegExp } from '../../php/pcre/plain-pattern.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { defineValidator } from '../define-validator.js';
import { type Fail, notText, passed, type ReporterOptions, reporter, translate } from '../reporter.js';
import type { Validator } from '../types.js';

export const regexMessages = {
  regexInvalid: notText,
  regexNotMatch: 'Use the requested format.',
  regexErrorous: 'Enter a shorter value.',
};

interface TranslatedRegexOptions extends ReporterOptions<keyof typeof regexMessages> {
  regExp: RegExp;
  /** Whether the text is matched as characters, and not as UTF-8 bytes. */
  unicode?: boolean;
  /** The PCRE pattern, for messages. */
  pattern?: string;
  /** The control's own description of its format, for a `wording` to name. */
  title?: string;
}

function matching(matches: (text: string) => boolean | undefined, fail: Fail<keyof typeof regexMessages>): Validator {
  return defineValidator((value) => {
    const text = textOf(value);
    if (text === undefined) return fail('regexInvalid', value);
    const matched = matches(text);
    return matched ? passed : fail(matched === false ? 'regexNotMatch' : 'regexErrorous', value);
  });
}

/** The Regex rule for a pattern that is already in JavaScript's dialect. */
export function matchesRegExp(options: TranslatedRegexOptions): Validator {
  const { regExp, unicode = false, pattern, title, translator } = options;
  const variables = { pattern, title: () => title && (translate(translator, title) ?? title) };
  return matching(translatedMatcher({ regExp, unicode }), reporter(regexMessages, options, variables));
}

/** The Regex rule for an element's own pattern. That is ASCII, so the text need not be turned into bytes. */
export const matchesShape = (options: TranslatedRegexOptions): Validator =>
  matching(regExpMatcher(options.regExp), reporter(regexMessages, options));

/** Regex for a page that has no translator of patterns. One that needs it gives `undefined`. */
export const plainRegexRule: RuleDefinition = {
  name: 'Regex',
  options: ['pattern'],
  prepare(options) {
    const regExp = plainRegExp(options.pattern);
    return regExp && { make: matchesRegExp, options: { ...options, regExp } };
  },
};
