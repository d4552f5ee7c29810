import type { XNode } from 'xnode-sdk/server';
import { defineMarket } from './market-contract.ts';

/** Hosts the booking form. A handler runs only once the form's rules have passed, and gets the filtered values. */
export function hostMarket(node: XNode): void {
  const taken = new Set(['corner bakery']);
  let pitches = taken.size;
  const nameIsFree = () => (value: unknown) =>
    taken.has(String(value).toLowerCase()) ? [{ code: 'nameTaken', message: 'Another stall has this name.' }] : [];

  const { contract } = defineMarket({ validators: { NameIsFree: nameIsFree } });
  node.register(contract, {
    check: () => null,
    book: ({ name }) => ({ pitch: ++pitches, name: String(name) }),
  });
}
