export const budgets = [{ name: 'stringTrim', source: "export { stringTrim } from 'xnode-sdk/filters';", limit: 500 }];
