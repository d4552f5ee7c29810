export const budgets = [
  {
    name: 'createForm + bindForm',
    source: "export { createForm } from 'xnode-sdk/forms'; export { bindForm } from 'xnode-sdk/dom';",
    limit: 20_000,
    without: /zod|read-spec|render/,
  },
];
