const libraries = /node_modules/;
const only = (...names) => `export { ${names.join(', ')} } from 'xnode-sdk/filters';`;
const budget = (names, limit, without) => ({ name: names.join(' + '), source: only(...names), limit, without });

export const budgets = [
  budget(['stringTrim'], 500, libraries),
  budget(
    ['stringTrim', 'stripNewlines', 'stringToLower', 'toInt', 'toNull', 'boolean', 'digits', 'filterChain'],
    9000,
    libraries,
  ),
  budget(['stripTags'], 9000, libraries),
  budget(['htmlEntities'], 9000, /fflate|nanotar|unbzip2/),
  budget(['numberParse', 'numberFormat'], 9000, /node_modules|date-/),
  budget(['decompress'], 9000, libraries),
  budget(['compress'], 9000, /nanotar|unbzip2/),
  budget(['decompress', 'bz2'], 9000, /fflate|nanotar/),
  budget(['encrypt', 'decrypt'], 9000, libraries),
  budget(['fileLowerCase', 'fileRename'], 9000, /node_modules|encryption/),
  budget(['filter'], 90_000),
];
