const libraries = /node_modules/;
const only = (...names) => `export { ${names.join(', ')} } from 'xnode-sdk/filters';`;
const budget = (names, limit, without) => ({ name: names.join(' + '), source: only(...names), limit, without });

export const budgets = [
  budget(['stringTrim'], 500, libraries),
  budget(
    ['stringTrim', 'stripNewlines', 'stringToLower', 'toInt', 'toNull', 'boolean', 'digits', 'filterChain'],
    2110,
    libraries,
  ),
  budget(['stripTags'], 1290, libraries),
  budget(['htmlEntities'], 2870, /fflate|nanotar|unbzip2/),
  budget(['numberParse', 'numberFormat'], 4570, /node_modules|date-|dates\//),
  budget(['decompress'], 1590, libraries),
  budget(['compress'], 5210, /nanotar|unbzip2/),
  budget(['decompress', 'bz2'], 5600, /fflate|nanotar/),
  budget(['encrypt', 'decrypt'], 3750, libraries),
  budget(['fileLowerCase', 'fileRename'], 1300, /node_modules|encryption/),
  budget(['filter'], 43_100),
];
