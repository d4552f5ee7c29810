import { HttpError } from '../../http/errors/http-error.js';
import { RpcEndpoint, type RpcFormat, type RpcOptions } from '../calls/rpc-endpoint.js';
import { isStruct, type RpcValue, toFault } from '../calls/values.js';
import { serializeToBytes } from './serialize.js';
import { unserialize } from './unserialize.js';

const format: RpcFormat = {
  contentType: 'application/vnd.php.serialized',
  write: (method, params) => serializeToBytes({ method, params }),
  read(bytes, limits) {
    const reply = unserialize(bytes, limits);
    const { result, error } = isStruct(reply) ? reply : ({} as Record<string, undefined>);
    if (isStruct(error)) throw toFault(error.message, error.code);
    // To PHP, an empty array is no error either.
    if (Array.isArray(error) ? error.length > 0 : error) throw toFault(error, typeof error === 'number' ? error : 0);
    if (result === undefined) throw new HttpError('reply', 'The reply must be an array with a "result" key.');
    return result;
  },
};

/**
 * Calls a server that reads `{ method, params }` with PHP's `unserialize` and answers with a serialized `{ result }`.
 *
 * @example
 * ```ts no-run
 * import { PhpRpcClient } from 'xnode-sdk/rpc';
 *
 * const shop = new PhpRpcClient('https://example.com/rpc.php');
 * await shop.call('orders.add', [{ item: 'Lamp', quantity: 2 }]);
 * ```
 */
export class PhpRpcClient {
  readonly #endpoint: RpcEndpoint;

  constructor(url: string | URL, options?: RpcOptions) {
    this.#endpoint = new RpcEndpoint(url, format, options);
  }

  /** Calls a method. Rejects with an `RpcFault` when the reply has an `error`. `Result` is not checked. */
  call<Result = RpcValue>(method: string, params: readonly unknown[] = [], options?: RpcOptions): Promise<Result> {
    return this.#endpoint.call(method, params, options) as Promise<Result>;
  }
}
