export { HttpError, type HttpErrorKind } from '../http/errors/http-error.js';
export type { RpcOptions } from './calls/rpc-endpoint.js';
export { RpcDouble, RpcFault, type RpcValue } from './calls/values.js';
export { PhpRpcClient } from './php/php-rpc-client.js';
export { serialize, serializeToBytes } from './php/serialize.js';
export { type UnserializeOptions, unserialize } from './php/unserialize.js';
export { type XmlRpcCall, XmlRpcClient } from './xml-rpc/xml-rpc-client.js';
