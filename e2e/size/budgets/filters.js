const libraries = /node_modules/;
const only = (...names) => `export { ${names.join(', ')} } from 'xnode-sdk/filters';`;
const budget = (names, limit, without) => ({ name: names.join(' + '), source: only(...names), limit, without });

export const budgets = [
  budget(['stringTrim'], 440, libraries),
  budget(
    ['stringTrim', 'stripNewlines', 'stringToLower', 'toInt', 'toNull', 'boolean', 'digits', 'filterChain'],
    1990,
    libraries,
  ),
  budget(['stripTags'], 1180, libraries),
  budget(['htmlEntities'], 2790, /fflate|nanotar|unbzip2/),
  budget(['numberParse', 'numberFormat'], 3050, /node_modules|date-/),
  budget(['decompress'], 1430, libraries),
  budget(['compress'], 4790, /nanotar|unbzip2/),
  budget(['decompress', 'bz2'], 5150, /fflate|nanotar/),
  budget(['encrypt', 'decrypt'], 3450, libraries),
  budget(['fileLowerCase', 'fileRename'], 1140, /node_modules|encryption/),
  budget(['filter'], 32_030),
];
