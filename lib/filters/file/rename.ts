import { booleanOption, stringOption } from '../../options/checks.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import type { Conversion, Filter } from '../types.js';

interface TargetOptions {
  /** The new name. Folders before it are dropped; `*` or a path that ends in `/` keeps the old name. */
  target?: string;
  /** Adds `_` and 13 random hexadecimal digits before the extension. */
  randomize?: boolean;
  /** For the server, which has files to overwrite. Here the result is always a new `File`. */
  overwrite?: boolean;
}

/** Options for `fileRename`. */
export interface FileRenameOptions extends TargetOptions {
  /** Renames only a file with this name. The default, `*`, renames any. */
  source?: string;
}

/** Options for `fileRenameUpload`. */
export interface FileRenameUploadOptions extends TargetOptions {
  /** Keeps the file's own name, whatever `target` says. */
  useUploadName?: boolean;
  /** Keeps the file's own extension, in place of the target's. */
  useUploadExtension?: boolean;
}

/** What follows the last slash of either kind, since an upload's name may come from any system. */
const withoutFolders = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

/** A name as its stem and its extension, which has the dot or is empty. */
function splitName(name: string): [string, string] {
  const dot = name.lastIndexOf('.');
  return dot < 0 ? [name, ''] : [name.slice(0, dot), name.slice(dot)];
}

function randomSuffix(): string {
  const digits = crypto.getRandomValues(new Uint8Array(13));
  return `_${Array.from(digits, (byte) => (byte % 16).toString(16)).join('')}`;
}

function renamer(
  rule: string,
  given: Partial<Record<keyof TargetOptions, unknown>>,
  { keepName = false, keepExtension = false } = {},
): (file: File) => File {
  const target = withoutFolders(stringOption(rule, 'target', given.target, '*'));
  const randomize = booleanOption(rule, 'randomize', given.randomize);
  booleanOption(rule, 'overwrite', given.overwrite);
  return (file) => {
    const ownName = withoutFolders(file.name);
    const [stem, extension] = splitName(keepName || !target || target === '*' ? ownName : target);
    const name = stem + (randomize ? randomSuffix() : '') + ((keepExtension && splitName(ownName)[1]) || extension);
    return new File([file], name, { type: file.type, lastModified: file.lastModified });
  };
}

const renameOptions = ['source', 'target', 'randomize', 'overwrite'] as const;

/** Gives a new file under another name. Given a list, the first entry whose `source` is the file's name applies. */
export function fileRename(options?: FileRenameOptions | readonly FileRenameOptions[]): Conversion<File, File>;
export function fileRename(options?: FileRenameOptions | readonly FileRenameOptions[]): Filter {
  const entries = [options].flat().map((entry) => {
    const given = knownOptions('FileRename', entry, ...renameOptions);
    const source = withoutFolders(stringOption('FileRename', 'source', given.source, '') || '*');
    return { source, rename: renamer('FileRename', given) };
  });
  const entryFor = (name: string) => entries.find(({ source }) => source === name);
  return (file) => (file instanceof File ? ((entryFor(file.name) ?? entryFor('*'))?.rename(file) ?? file) : file);
}

const uploadOptions = ['target', 'randomize', 'overwrite', 'useUploadName', 'useUploadExtension'] as const;

/** Gives a new file under the name that the server's RenameUpload would store it by, without the folders. */
export function fileRenameUpload(options?: FileRenameUploadOptions): Conversion<File, File>;
export function fileRenameUpload(options?: FileRenameUploadOptions): Filter {
  const rule = 'FileRenameUpload';
  const given = knownOptions(rule, options, ...uploadOptions);
  const rename = renamer(rule, given, {
    keepName: booleanOption(rule, 'useUploadName', given.useUploadName),
    keepExtension: booleanOption(rule, 'useUploadExtension', given.useUploadExtension),
  });
  return (file) => (file instanceof File ? rename(file) : file);
}

export const fileRenameRule: RuleDefinition = {
  name: 'FileRename',
  make: fileRename,
  options: renameOptions,
  onlySpelled: renameOptions,
};

export const fileRenameUploadRule: RuleDefinition = {
  name: 'FileRenameUpload',
  make: fileRenameUpload,
  options: uploadOptions,
};
