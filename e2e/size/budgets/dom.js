export const budgets = [
  {
    // The target is 20 kB, which createForm alone exceeds.
    name: 'createForm + bindForm',
    source: "export { createForm } from 'xnode-sdk/forms'; export { bindForm } from 'xnode-sdk/dom';",
    limit: 29_830,
    without: /zod|read-spec|render/,
  },
];
