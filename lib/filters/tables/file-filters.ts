import { fileLowerCase, fileUpperCase } from '../file/content.js';
import { fileRename, fileRenameUpload } from '../file/rename.js';
import { filterTable } from '../filter-table.js';

const lowerCase = { make: fileLowerCase, optionNames: ['encoding'] };
const upperCase = { make: fileUpperCase, optionNames: ['encoding'] };
const renameOptions = ['source', 'target', 'randomize', 'overwrite'];
const rename = { make: fileRename, optionNames: renameOptions, serverSpellings: renameOptions };
const renameUpload = {
  make: fileRenameUpload,
  optionNames: ['target', 'randomize', 'overwrite', 'useUploadName', 'useUploadExtension'],
};

/** The filters that rename a file or change its letter case. Each is also known without `File`. */
export const fileFilters = /* @__PURE__ */ filterTable({
  FileLowerCase: lowerCase,
  FileRename: rename,
  FileRenameUpload: renameUpload,
  FileUpperCase: upperCase,
  LowerCase: lowerCase,
  Rename: rename,
  RenameUpload: renameUpload,
  UpperCase: upperCase,
});
