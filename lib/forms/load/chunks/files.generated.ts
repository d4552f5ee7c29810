// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { fileRenameRule, fileRenameUploadRule } from '../../../filters/file/rename.js';
import { fileCountRule } from '../../../validators/file/count.js';
import { excludeExtensionRule, fileExtensionRule } from '../../../validators/file/extension.js';
import { fileSizeRule, filesSizeRule } from '../../../validators/file/size.js';
import { uploadFileRule } from '../../../validators/file/upload-file.js';
import { file, fileInput } from '../../elements/rows-and-files.js';

export { loadWith } from '../load-with.js';

export const validators = {
  UploadFile: uploadFileRule,
  FileUploadFile: uploadFileRule,
  FileCount: fileCountRule,
  Count: fileCountRule,
  FileSize: fileSizeRule,
  Size: fileSizeRule,
  FilesSize: filesSizeRule,
  FileFilesSize: filesSizeRule,
  FileExtension: fileExtensionRule,
  Extension: fileExtensionRule,
  ExcludeExtension: excludeExtensionRule,
  FileExcludeExtension: excludeExtensionRule,
};

export const filters = {
  FileRename: fileRenameRule,
  Rename: fileRenameRule,
  FileRenameUpload: fileRenameUploadRule,
  RenameUpload: fileRenameUploadRule,
};

export const elementTypes = {
  File: file,
};

export const inputTypes = {
  FileInput: fileInput,
};
