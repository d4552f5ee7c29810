export const budgets = [
  { name: 'All of /form-data', source: "export * from 'xnode-sdk/form-data';", limit: 2350 },
  {
    name: 'fromFormData',
    source: "export { fromFormData } from 'xnode-sdk/form-data';",
    limit: 1340,
    without: /flatten-fields/,
  },
];
