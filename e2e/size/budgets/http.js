const optional = /cache|pool|download|hooks|big-int|last-exchange|range|read-parts|reply\/raw|fflate|dist\/cookies/;

export const budgets = [
  { name: 'HttpClient', source: "export { HttpClient } from 'xnode-sdk/http';", limit: 15_550, without: optional },
  {
    name: 'All of /http',
    source: "export * from 'xnode-sdk/http';",
    limit: 28_800,
    without: /dist\/cookies/,
  },
  {
    name: 'XmlRpcClient',
    source: "export { XmlRpcClient } from 'xnode-sdk/rpc';",
    limit: 19_800,
    without: /serialize|fflate/,
  },
  {
    name: 'PhpRpcClient',
    source: "export { PhpRpcClient } from 'xnode-sdk/rpc';",
    limit: 18_900,
    without: /xml|fflate/,
  },
  {
    name: 'serialize + unserialize',
    source: "export { serialize, unserialize } from 'xnode-sdk/rpc';",
    limit: 3900,
    without: /ky|xml/,
  },
];
