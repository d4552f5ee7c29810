// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.

export { handWritten } from '../../spec/hand-written/read-hand-written.js';

export { loadWith } from '../load-with.js';
