import type { Run } from './field-node.js';
import type { Selection } from './plan.js';

const isWhole = (paths?: Selection): boolean | undefined => paths?.some((path) => !path.length);

const under = (paths: Selection | undefined, key: string | number): Selection | undefined =>
  paths?.filter(([first]) => first === `${key}` || first === '').map((path) => path.slice(1));

/** The run for one field of a group, or `undefined` when that field is left out. */
export function narrow(run: Run, key: string | number): Run | undefined {
  if (!run.only && !run.except) return run;
  const only = under(run.only, key);
  const except = under(run.except, key);
  if (only?.length === 0 || isWhole(except)) return undefined;
  return { ...run, only: isWhole(only) ? undefined : only, except };
}
