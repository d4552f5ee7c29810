const optional = /cache|pool|download|last-exchange|range|read-parts|reply\/raw|fflate|dist\/cookies|parse-xml/;

export const budgets = [
  { name: 'HttpClient', source: "export { HttpClient } from 'xnode-sdk/http';", limit: 12_000, without: optional },
  {
    name: 'All of /http',
    source: "export * from 'xnode-sdk/http';",
    limit: 22_800,
    without: /dist\/cookies|parse-xml/,
  },
  {
    name: 'XmlRpcClient',
    source: "export { XmlRpcClient } from 'xnode-sdk/rpc';",
    limit: 19_140,
    without: /serialize|fflate/,
  },
  {
    name: 'PhpRpcClient',
    source: "export { PhpRpcClient } from 'xnode-sdk/rpc';",
    limit: 14_850,
    without: /xml|fflate/,
  },
  {
    name: 'serialize + unserialize',
    source: "export { serialize, unserialize } from 'xnode-sdk/rpc';",
    limit: 2850,
    without: /ky|xml/,
  },
];
