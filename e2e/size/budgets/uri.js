export const budgets = [
  { name: 'All of /uri', source: "export * from 'xnode-sdk/uri';", limit: 5280 },
  {
    name: 'parseQuery + formatQuery',
    source: "export { parseQuery, formatQuery } from 'xnode-sdk/uri';",
    limit: 2110,
    without: /uri\/uri\.js/,
  },
];
