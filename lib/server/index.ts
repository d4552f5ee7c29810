export { XException } from '../protocol/exception.js';
export type { ReplyCookieOptions, XContext } from './context.js';
export { type XServer, XService } from './context.js';
export type { CorsOptions } from './cors.js';
export type { Handler, Handlers } from './host-contract.js';
export type { XmlHandler, XmlHandlers } from './host-xml.js';
export { XNode } from './node.js';
export type { XCall, XLimits, XNodeOptions } from './options.js';
