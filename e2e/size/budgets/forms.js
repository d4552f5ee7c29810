export const budgets = [
  {
    // The aim is 15 kB. PCRE, PHP's dates and the other everyday rules weigh 14 before any code for forms.
    name: 'createForm with its default rules',
    source: "export { createForm } from 'xnode-sdk/forms';",
    limit: 22_800,
    without: /node_modules|dist\/forms\/render|all-(filters|validators)/,
  },
  {
    name: 'createForm + renderForm',
    source: "export { createForm, renderForm } from 'xnode-sdk/forms';",
    limit: 26_600,
    without: /node_modules/,
  },
];
