export const budgets = [
  { name: 'All of /form-data', source: "export * from 'xnode-sdk/form-data';", limit: 2500 },
  {
    name: 'fromFormData',
    source: "export { fromFormData } from 'xnode-sdk/form-data';",
    limit: 1200,
    without: /flatten-fields/,
  },
];
