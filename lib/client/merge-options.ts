import { joinSignals } from '../transport/deadline.js';
import type { XCallOptions } from './options.js';
import { headerPairs } from './write-request.js';

/** A client's options under one call's. Headers add up, and either signal aborts. */
export function mergeOptions<Options extends XCallOptions>(shared: Options, own?: Partial<Options>): Options {
  if (!own) return shared;
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  const merged: Options = { ...shared, ...Object.fromEntries(given) };
  if (shared.signal && own.signal) merged.signal = joinSignals([shared.signal, own.signal]);
  if (shared.headers && own.headers) merged.headers = [...headerPairs(shared.headers), ...headerPairs(own.headers)];
  return merged;
}
