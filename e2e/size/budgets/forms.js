export const budgets = [
  {
    // The aim is 24 kB. createForm must carry every released element and everyday rule, and so PCRE and PHP's dates.
    name: 'createForm with its default rules',
    source: "export { createForm } from 'xnode-sdk/forms';",
    limit: 33_500,
    without: /node_modules|dist\/forms\/render|all-(filters|validators|elements)|-select\.js/,
  },
  {
    name: 'createForm + renderForm',
    source: "export { createForm, renderForm } from 'xnode-sdk/forms';",
    limit: 38_300,
    without: /node_modules/,
  },
];
