import { XNode } from 'xnode-sdk/server';
import { hostExample } from './example.ts';
import { hostMarket } from './market.ts';
import { hostParcels } from './parcels.ts';

/** The demo's node. Vite's server mounts it at /xnode, and the static copy runs it in the page. */
export const node = new XNode();

hostExample(node);
hostMarket(node);
hostParcels(node);
