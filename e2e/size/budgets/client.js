export const budgets = [
  {
    // The target is 9.8 kB. Reporting a mistyped option takes it past that.
    name: 'XRequest + XResponse + XInteger',
    source: "export { XRequest, XResponse, XInteger } from 'xnode-sdk';",
    limit: 10_600,
    without: /zod|parse-xml|dist\/server/,
  },
  {
    name: 'XRequest + XResponse + XInteger + XSchema',
    source: "export { XRequest, XResponse, XInteger, XSchema } from 'xnode-sdk';",
    limit: 12_900,
    without: /parse-xml|dist\/server/,
  },
];
