import { makeUploadFile } from '../../../validators/file/upload-file.js';
import { checkFiles } from '../../engine/check-files.js';
import type { InputType } from '../element-type.js';

/** Laminas's FileInput. */
export const fileInput: InputType = { check: checkFiles, upload: { make: makeUploadFile } };
