export type { ActionDescription, ArgumentDescription } from '../protocol/description.js';
export { XException, type XExceptionKind, type XExceptionOptions, type XIssue } from '../protocol/exception.js';
export { typeNames, type XDialect, type XMode, type XType, type XValue } from '../protocol/types.js';
export type { Fetch } from '../transport/exchange.js';
export {
  type XArgument,
  XArray,
  XBase64,
  XBoolean,
  XDateTime,
  XDouble,
  XInteger,
  XLambda,
  XNull,
  XString,
  XStruct,
} from './arguments.js';
export type { XCallOptions, XOptions } from './options.js';
export { XRequest, type XRequestInit } from './request.js';
export { XResponse } from './response.js';
export { type XAction, XSchema, type XSchemaDescription } from './schema.js';
