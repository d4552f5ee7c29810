import { isArray } from '../../php/types.js';

const maxDepth = 512;

/** The keys of an element that only a server reads. They never reach a module, so they may hold anything. */
const serverKeys = ['hydrator', 'object', 'factory'];

function refuse(path: string, problem: string): never {
  throw Object.assign(new TypeError(`Form spec, at ${path || 'the top'}: ${problem}`), { path });
}

/** Refuses a spec that holds code, with the place of it: a function can't be written into a module. */
export function checkData(value: unknown, path = '', depth = 0): void {
  if (depth > maxDepth) refuse(path.slice(0, 80), `nested more than ${maxDepth} levels deep.`);
  if (Object(value) !== value || value instanceof Date || value instanceof RegExp) return;
  if (!isArray(value)) {
    refuse(
      path,
      "a function or an instance of a class can't be compiled. Give a rule of your own a name in the spec, " +
        'and list that name in "ownValidators" or "ownFilters".',
    );
  }
  for (const [key, item] of Object.entries(value)) {
    if (serverKeys.includes(key)) continue;
    checkData(item, Array.isArray(value) ? `${path}[${key}]` : `${path}${path && '.'}${key}`, depth + 1);
  }
}
