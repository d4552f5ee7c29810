export const budgets = [
  {
    // The aim is 15 kB. PCRE, PHP's dates and the other everyday rules weigh over 13 before any code for forms.
    name: 'createForm with its default rules',
    source: "export { createForm } from 'xnode-sdk/forms';",
    limit: 22_000,
    without: /node_modules|dist\/forms\/render|all-(filters|validators)|dates\/format/,
  },
  {
    name: 'createForm + renderForm',
    source: "export { createForm, renderForm } from 'xnode-sdk/forms';",
    limit: 26_360,
    without: /node_modules/,
  },
];
