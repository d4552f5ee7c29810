export const budgets = [
  {
    name: 'Cookie + CookieJar',
    source: "export { Cookie, CookieJar } from 'xnode-sdk/cookies';",
    limit: 4880,
    without: /tldts/,
  },
];
