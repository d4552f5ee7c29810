const tables = /tlds|punycode|idn-letters|iban|timezone|signatures|barcode|noble|credit-card|business-identifier/;

export const budgets = [
  {
    name: 'stringLength',
    source: "export { stringLength } from 'xnode-sdk/validators';",
    limit: 2520,
    without: /node_modules|pcre|dates\/|all-validators/,
  },
  {
    name: 'the everyday validators, with PCRE and dates',
    source: `export { between, callback, date, dateStep, digits, explode, greaterThan, identical, inArray, lessThan,
      notEmpty, numberComparison, regex, step, stringLength, uploadFile, uri } from 'xnode-sdk/validators';`,
    limit: 16_300,
    without: tables,
  },
  {
    name: 'emailAddress',
    source: "export { emailAddress } from 'xnode-sdk/validators';",
    limit: 12_700,
    without: /pcre|dates\/|iban|timezone|signatures/,
  },
  {
    name: 'fileSize + fileExtension',
    source: "export { fileSize, fileExtension } from 'xnode-sdk/validators';",
    limit: 2690,
    without: tables,
  },
  {
    name: 'isImage + imageSize',
    source: "export { isImage, imageSize } from 'xnode-sdk/validators';",
    limit: 6000,
    without: /node_modules|pcre|dates\//,
  },
  {
    name: 'validate, with every validator',
    source: "export { validate } from 'xnode-sdk/validators';",
    limit: 53_900,
  },
];
