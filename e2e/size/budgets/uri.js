export const budgets = [
  { name: 'All of /uri', source: "export * from 'xnode-sdk/uri';", limit: 4870 },
  {
    name: 'parseQuery + formatQuery',
    source: "export { parseQuery, formatQuery } from 'xnode-sdk/uri';",
    limit: 1880,
    without: /uri\/uri\.js/,
  },
];
