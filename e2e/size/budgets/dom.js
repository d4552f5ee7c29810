export const budgets = [
  {
    // The target is 20 kB, which createForm alone exceeds. The binder adds 7.2, against an aim of 5.
    name: 'createForm + bindForm',
    source: "export { createForm } from 'xnode-sdk/forms'; export { bindForm } from 'xnode-sdk/dom';",
    limit: 29_900,
    without: /zod|read-spec|render/,
  },
];
