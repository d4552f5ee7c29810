export const budgets = [
  { name: 'All of /form-data', source: "export * from 'xnode-sdk/form-data';", limit: 1950 },
  {
    name: 'fromFormData',
    source: "export { fromFormData } from 'xnode-sdk/form-data';",
    limit: 1100,
    without: /flatten-fields/,
  },
];
