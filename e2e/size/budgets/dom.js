const optionalParts = /dom\/parts\/(steps|error-summary|class-names|existing-page|server-check)/;

export const budgets = [
  {
    name: 'createForm + bindForm',
    source: "export { createForm } from 'xnode-sdk/forms'; export { bindForm } from 'xnode-sdk/dom';",
    limit: 49_700,
    without: new RegExp(`zod|dom/markup|forms/render/(?!browser-date)|${optionalParts.source}`),
  },
  {
    name: 'bindForm with every optional part, without a form',
    source: "export { bindForm, classNames, errorSummary, existingPage, serverCheck, steps } from 'xnode-sdk/dom';",
    limit: 27_200,
    without: /node_modules|forms\/(spec|elements)|dom\/markup/,
  },
];
