import { compressByName, decompressByName, decrypt, encrypt } from '../../filters/makers.js';

/** The rules for text that answer with a promise. The binder expects that of any rule for a file. */
const slowMakers: readonly unknown[] = [compressByName, decompressByName, decrypt, encrypt];

/** Whether a plan, or a part of one, names such a rule. */
export function hasSlowRules(part: unknown): boolean {
  return typeof part === 'object' && part ? Object.values(part).some(hasSlowRules) : slowMakers.includes(part);
}
