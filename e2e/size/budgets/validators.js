const tables = /tlds|punycode|idn-letters|iban|timezone|signatures|credit-card|business-identifier/;

export const budgets = [
  {
    name: 'stringLength',
    source: "export { stringLength } from 'xnode-sdk/validators';",
    limit: 1100,
    without: /node_modules|pcre|date-|all-validators/,
  },
  {
    name: 'the everyday validators, with PCRE and dates',
    source: `export { between, callback, date, dateStep, digits, explode, greaterThan, identical, inArray, lessThan,
      notEmpty, numberComparison, regex, step, stringLength, uploadFile, uri } from 'xnode-sdk/validators';`,
    limit: 12_100,
    without: tables,
  },
  {
    name: 'emailAddress',
    source: "export { emailAddress } from 'xnode-sdk/validators';",
    limit: 10_050,
    without: /pcre|date-|iban|timezone|signatures/,
  },
  {
    name: 'fileSize + fileExtension',
    source: "export { fileSize, fileExtension } from 'xnode-sdk/validators';",
    limit: 1730,
    without: tables,
  },
  {
    name: 'isImage + imageSize',
    source: "export { isImage, imageSize } from 'xnode-sdk/validators';",
    limit: 4370,
    without: /node_modules|pcre|date-/,
  },
  {
    name: 'validate, with every validator',
    source: "export { validate } from 'xnode-sdk/validators';",
    limit: 32_860,
  },
];
