export type { FieldLimits } from '../php/nest-fields.js';
export type { UriChanges } from './change-parts.js';
export { encodeFragment, encodePath, encodeQuery, encodeUserInfo } from './characters.js';
export { isFragment, isPath, isPort, isQuery, isScheme, isUserInfo } from './check-part.js';
export { type HostKind, hostKind, isHost } from './host-kind.js';
export { formatQuery, parseQuery, type QueryValues } from './query.js';
export type { Scheme } from './schemes.js';
export { Uri, type UriInput, type UriOptions } from './uri.js';
export type { UriParts } from './uri-parts.js';
