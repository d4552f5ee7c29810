export const budgets = [
  { name: 'All of /form-data', source: "export * from 'xnode-sdk/form-data';", limit: 1860 },
  {
    name: 'fromFormData',
    source: "export { fromFormData } from 'xnode-sdk/form-data';",
    limit: 1030,
    without: /flatten-fields/,
  },
];
