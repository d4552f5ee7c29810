export const budgets = [
  { name: 'All of /uri', source: "export * from 'xnode-sdk/uri';", limit: 5000 },
  {
    name: 'parseQuery + formatQuery',
    source: "export { parseQuery, formatQuery } from 'xnode-sdk/uri';",
    limit: 2000,
    without: /uri\/uri\.js/,
  },
];
