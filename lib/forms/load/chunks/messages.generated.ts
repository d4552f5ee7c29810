// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.

export { withServerMessages } from '../../../validators/server-messages.js';

export { loadWith } from '../load-with.js';
