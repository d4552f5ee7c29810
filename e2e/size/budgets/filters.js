const libraries = /node_modules/;
const only = (...names) => `export { ${names.join(', ')} } from 'xnode-sdk/filters';`;
const budget = (names, limit, without) => ({ name: names.join(' + '), source: only(...names), limit, without });

export const budgets = [
  budget(['stringTrim'], 500, libraries),
  budget(
    ['stringTrim', 'stripNewlines', 'stringToLower', 'toInt', 'toNull', 'boolean', 'digits', 'filterChain'],
    2000,
    libraries,
  ),
  budget(['stripTags'], 1200, libraries),
  budget(['htmlEntities'], 2900, /fflate|nanotar|unbzip2/),
  budget(['numberParse', 'numberFormat'], 3200, /node_modules|date-/),
  budget(['decompress'], 1500, libraries),
  budget(['compress'], 5000, /nanotar|unbzip2/),
  budget(['decompress', 'bz2'], 5300, /fflate|nanotar/),
  budget(['encrypt', 'decrypt'], 3600, libraries),
  budget(['fileLowerCase', 'fileRename'], 1200, /node_modules|encryption/),
  budget(['filter'], 33_000),
];
