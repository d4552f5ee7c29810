const optional = /cache|pool|download|last-exchange|range|read-parts|dist\/http\/raw|fflate|dist\/cookies|parse-xml/;

export const budgets = [
  { name: 'HttpClient', source: "export { HttpClient } from 'xnode-sdk/http';", limit: 12_000, without: optional },
  {
    name: 'All of /http',
    source: "export * from 'xnode-sdk/http';",
    limit: 24_000,
    without: /dist\/cookies|parse-xml/,
  },
  {
    name: 'XmlRpcClient',
    source: "export { XmlRpcClient } from 'xnode-sdk/rpc';",
    limit: 22_000,
    without: /serialize|fflate/,
  },
  {
    name: 'PhpRpcClient',
    source: "export { PhpRpcClient } from 'xnode-sdk/rpc';",
    limit: 16_000,
    without: /xml|fflate/,
  },
  {
    name: 'serialize + unserialize',
    source: "export { serialize, unserialize } from 'xnode-sdk/rpc';",
    limit: 4000,
    without: /ky|xml/,
  },
];
