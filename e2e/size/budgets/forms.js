export const budgets = [
  {
    // createForm carries every everyday element and rule, and so PCRE and PHP's dates, as well as
    // the whole reader with its warnings.
    name: 'createForm with its default rules',
    source: "export { createForm } from 'xnode-sdk/forms';",
    limit: 36_200,
    without: /node_modules|dist\/forms\/render|all-(filters|validators|elements)|-select\.js/,
  },
  {
    name: 'createForm + renderForm',
    source: "export { createForm, renderForm } from 'xnode-sdk/forms';",
    limit: 41_000,
    without: /node_modules/,
  },
];
