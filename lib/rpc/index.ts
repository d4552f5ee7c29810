export { HttpError, type HttpErrorKind } from '../http/errors/http-error.js';
export { PhpRpcClient } from './php-rpc-client.js';
export type { RpcOptions } from './rpc-endpoint.js';
export { RpcFault } from './rpc-fault.js';
export { serialize, serializeToBytes } from './serialize.js';
export { type UnserializeOptions, unserialize } from './unserialize.js';
export { RpcDouble, type RpcValue } from './values.js';
export { type XmlRpcCall, XmlRpcClient } from './xml-rpc-client.js';
