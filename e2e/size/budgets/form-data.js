export const budgets = [
  { name: 'All of /form-data', source: "export * from 'xnode-sdk/form-data';", limit: 2300 },
  {
    name: 'fromFormData',
    source: "export { fromFormData } from 'xnode-sdk/form-data';",
    limit: 1070,
    without: /flatten-fields/,
  },
];
