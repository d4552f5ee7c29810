export const budgets = [
  {
    name: 'XRequest + XResponse + XInteger',
    source: "export { XRequest, XResponse, XInteger } from 'xnode-sdk';",
    limit: 9900,
    without: /zod|parse-xml|dist\/server/,
  },
  {
    name: 'XRequest + XResponse + XInteger + XSchema',
    source: "export { XRequest, XResponse, XInteger, XSchema } from 'xnode-sdk';",
    limit: 12_700,
    without: /parse-xml|dist\/server/,
  },
];
