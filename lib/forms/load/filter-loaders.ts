import type { FilterTable } from '../../filters/types.js';

/** The modules of filters, each with the keys that it has. */
export const filterLoaders: readonly (readonly [keys: readonly string[], load: () => Promise<FilterTable>])[] = [
  [['stringtrim'], () => import('../../filters/tables/trim-filters.js').then((module) => module.trimFilters)],
  [
    [
      'boolean',
      'digits',
      'int',
      'null',
      'stringtolower',
      'stringtoupper',
      'stripnewlines',
      'tofloat',
      'toint',
      'tonull',
    ],
    () => import('../../filters/everyday-filters.js').then((module) => module.everydayFilters),
  ],
  [
    ['basename', 'dir', 'forceurischeme', 'realpath', 'urinormalize'],
    () => import('../../filters/tables/address-filters.js').then((module) => module.addressFilters),
  ],
  [
    ['compress', 'decompress'],
    () => import('../../filters/tables/compression-filters.js').then((module) => module.compressionFilters),
  ],
  [['datetimeformatter'], () => import('../../filters/tables/date-filters.js').then((module) => module.dateFilters)],
  [
    ['dateselect', 'datetimeselect', 'monthselect'],
    () => import('../../filters/tables/date-select-filters.js').then((module) => module.dateSelectFilters),
  ],
  [
    ['decrypt', 'encrypt', 'filedecrypt', 'fileencrypt'],
    () => import('../../filters/tables/encryption-filters.js').then((module) => module.encryptionFilters),
  ],
  [
    [
      'filelowercase',
      'filerename',
      'filerenameupload',
      'fileuppercase',
      'lowercase',
      'rename',
      'renameupload',
      'uppercase',
    ],
    () => import('../../filters/tables/file-filters.js').then((module) => module.fileFilters),
  ],
  [
    ['htmlentities'],
    () => import('../../filters/tables/html-entity-filters.js').then((module) => module.htmlEntityFilters),
  ],
  [
    ['localizedtonormalized', 'normalizedtolocalized', 'numberformat', 'numberparse'],
    () => import('../../filters/tables/locale-filters.js').then((module) => module.localeFilters),
  ],
  [
    ['filterchain', 'inflector'],
    () => import('../../filters/tables/nesting-filters.js').then((module) => module.nestingFilters),
  ],
  [['pregreplace'], () => import('../../filters/tables/pattern-filters.js').then((module) => module.patternFilters)],
  [['striptags'], () => import('../../filters/tables/tag-filters.js').then((module) => module.tagFilters)],
  [
    ['alnum', 'alpha', 'stringprefix', 'stringsuffix', 'uppercasewords'],
    () => import('../../filters/tables/text-filters.js').then((module) => module.textFilters),
  ],
  [
    ['allowlist', 'blacklist', 'callback', 'dataunitformatter', 'denylist', 'whitelist'],
    () => import('../../filters/tables/value-filters.js').then((module) => module.valueFilters),
  ],
  [
    [
      'wordcamelcasetodash',
      'wordcamelcasetoseparator',
      'wordcamelcasetounderscore',
      'worddashtocamelcase',
      'worddashtoseparator',
      'worddashtounderscore',
      'wordseparatortocamelcase',
      'wordseparatortodash',
      'wordseparatortoseparator',
      'wordunderscoretocamelcase',
      'wordunderscoretodash',
      'wordunderscoretoseparator',
      'wordunderscoretostudlycase',
    ],
    () => import('../../filters/tables/word-filters.js').then((module) => module.wordFilters),
  ],
  [['unselected'], () => import('../elements/choices.js').then((module) => ({ unselected: module.unselected }))],
];
