import { FilterError } from '../filter-error.js';

/** Options for the `zip` and `tar` adapters. */
export interface ArchiveOptions {
  /** The name of the file in the archive: the one to write, or the one to read when there are several. */
  target?: string;
}

/** The file that `target` names or, with no target, the archive's only file. */
export function chooseEntry<Entry extends { name: string }>(entries: Entry[], target: string): Entry {
  const [entry, another] = target ? entries.filter(({ name }) => name === target) : entries;
  if (entry && !another) return entry;
  const problem = `The archive holds ${entry ? 'more than one' : 'no'} file${target && ` named "${target}"`}.`;
  const names = entries.slice(0, 10).map(({ name }) => JSON.stringify(name.slice(0, 200)));
  const advice = entries.length ? ` Set the adapter's target to the one to read, such as ${names.join(', ')}.` : '';
  throw new FilterError('unsupported', problem + advice);
}
