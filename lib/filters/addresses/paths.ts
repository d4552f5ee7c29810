import { booleanOption, invalidOption } from '../../options/checks.js';
import { castToBool } from '../../php/casts.js';
import type { Scalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { scalarFilter } from '../text-filter.js';
import type { Conversion, Filter } from '../types.js';

/** Options for `realPath`. */
export interface RealPathOptions {
  /** Only `false`: there is no disk to look at. */
  exists?: false;
}

const withoutEndSlashes = (path: string): string => path.replace(/(?<!\/)\/+$/, '');

/** The last name in a path. As on a Unix server, only `/` separates names. */
export function lastName(path: string): string {
  const trimmed = withoutEndSlashes(path);
  return trimmed.slice(trimmed.lastIndexOf('/') + 1);
}

/** Keeps the last name of a path: `/var/www/` gives `www`. */
export function baseName(): Conversion<Scalar, string> {
  return scalarFilter(lastName);
}

/** Drops the last name of a path: `/var/www/` gives `/var`, and `file.txt` gives `.`. */
export function dir(): Conversion<Scalar, string> {
  return scalarFilter((path) => {
    const trimmed = withoutEndSlashes(path);
    const parent = withoutEndSlashes(trimmed.slice(0, trimmed.lastIndexOf('/') + 1));
    return parent || (path.startsWith('/') ? '/' : path && '.');
  });
}

/** Resolves `.`, `..` and doubled slashes, by the text alone. A relative path stays relative. */
export function realPath(options?: RealPathOptions): Conversion<string, string>;
export function realPath(options?: RealPathOptions): Filter {
  if (booleanOption('RealPath', 'exists', knownOptions('RealPath', options, 'exists').exists)) {
    invalidOption('RealPath', 'exists', 'false, since only the server can see its files');
  }
  return (value) => (typeof value === 'string' ? resolveDots(value) : value);
}

function resolveDots(path: string): string {
  const root = path.startsWith('/') ? '/' : '';
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..' && (root || (names.at(-1) ?? '..') !== '..')) names.pop();
    else if (name && name !== '.') names.push(name);
  }
  return root + names.join('/') || (path && '.');
}

export const baseNameRule: RuleDefinition = { name: 'BaseName', make: baseName };

export const dirRule: RuleDefinition = { name: 'Dir', make: dir };

export const realPathRule: RuleDefinition = {
  name: 'RealPath',
  make: realPath,
  options: ['exists'],
  needsServer: ({ exists }) => castToBool(exists),
  // The server starts a relative path from its working folder.
  differsFromServer: () => true,
  prepare(options, reading) {
    if (options.exists == null) {
      reading.warn('exists', 'Unless "exists" is false, the server also looks for the path on its disk.');
    }
    return { make: realPath, options };
  },
};
