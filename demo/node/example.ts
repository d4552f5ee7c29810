import { type XNode, XService } from 'xnode-sdk/server';
import schema from './example.xml?raw';

class Example extends XService {
  fooAction(): bigint {
    const value = this.server.getArgument<number>('value');
    if (value <= 10) throw this.server.exception(99);
    // The product may be past 2^53, where numbers round.
    return BigInt(value) * 100n;
  }
}

export function hostExample(node: XNode): void {
  node.register(schema, Example);
}
