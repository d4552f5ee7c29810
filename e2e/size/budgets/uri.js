export const budgets = [
  { name: 'All of /uri', source: "export * from 'xnode-sdk/uri';", limit: 5600 },
  {
    name: 'parseQuery + formatQuery',
    source: "export { parseQuery, formatQuery } from 'xnode-sdk/uri';",
    limit: 2330,
    without: /uri\/uri\.js/,
  },
];
