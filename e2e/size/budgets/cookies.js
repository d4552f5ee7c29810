export const budgets = [
  {
    name: 'Cookie + CookieJar',
    source: "export { Cookie, CookieJar } from 'xnode-sdk/cookies';",
    limit: 3850,
    without: /tldts/,
  },
];
