export type { FieldLimits } from '../php/nest-fields.js';
export { encodeMultipart, type Multipart } from './encode-multipart.js';
export type { FileDescription } from './file-source.js';
export { type FormDataValues, fromFormData } from './from-form-data.js';
export { toFormData } from './to-form-data.js';
