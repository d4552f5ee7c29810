// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { htmlEntitiesRule } from '../../../filters/html/html-entities.js';
import { inflectorRule } from '../../../filters/words/inflector.js';
import { wordCamelCaseToDashRule, wordCamelCaseToSeparatorRule, wordCamelCaseToUnderscoreRule, wordDashToCamelCaseRule, wordDashToSeparatorRule, wordDashToUnderscoreRule, wordSeparatorToCamelCaseRule, wordSeparatorToDashRule, wordSeparatorToSeparatorRule, wordUnderscoreToCamelCaseRule, wordUnderscoreToDashRule, wordUnderscoreToSeparatorRule, wordUnderscoreToStudlyCaseRule } from '../../../filters/words/words.js';

export { loadWith } from '../load-with.js';

export const filters = {
  HtmlEntities: htmlEntitiesRule,
  Inflector: inflectorRule,
  WordCamelCaseToDash: wordCamelCaseToDashRule,
  WordCamelCaseToSeparator: wordCamelCaseToSeparatorRule,
  WordCamelCaseToUnderscore: wordCamelCaseToUnderscoreRule,
  WordDashToCamelCase: wordDashToCamelCaseRule,
  WordDashToSeparator: wordDashToSeparatorRule,
  WordDashToUnderscore: wordDashToUnderscoreRule,
  WordSeparatorToCamelCase: wordSeparatorToCamelCaseRule,
  WordSeparatorToDash: wordSeparatorToDashRule,
  WordSeparatorToSeparator: wordSeparatorToSeparatorRule,
  WordUnderscoreToCamelCase: wordUnderscoreToCamelCaseRule,
  WordUnderscoreToDash: wordUnderscoreToDashRule,
  WordUnderscoreToSeparator: wordUnderscoreToSeparatorRule,
  WordUnderscoreToStudlyCase: wordUnderscoreToStudlyCaseRule,
};
