import { declaredCharset, decodeText } from '../../http/message/text.js';
import { checkCall, RpcEndpoint, type RpcFormat, type RpcOptions } from '../calls/rpc-endpoint.js';
import type { RpcFault, RpcValue } from '../calls/values.js';
import { readFault, readMethodResponse } from './read-xml-rpc.js';
import { writeMethodCall } from './write-xml-rpc.js';
import { notXmlRpc } from './xml-scanner.js';

/** One call of a multicall. */
export interface XmlRpcCall {
  method: string;
  params?: readonly unknown[];
}

const format: RpcFormat = {
  contentType: 'text/xml',
  write: (method, params) => new TextEncoder().encode(writeMethodCall(method, params)),
  read: (bytes, limits, headers) => readMethodResponse(decodeXml(bytes, headers), limits),
};

/**
 * Calls the methods of an XML-RPC server.
 *
 * @example
 * ```ts no-run
 * import { XmlRpcClient } from 'xnode-sdk/rpc';
 *
 * const blog = new XmlRpcClient('https://example.com/xmlrpc.php');
 * const title = await blog.call<string>('posts.title', [7]);
 * ```
 */
export class XmlRpcClient {
  readonly #endpoint: RpcEndpoint;

  constructor(url: string | URL, options?: RpcOptions) {
    this.#endpoint = new RpcEndpoint(url, format, options);
  }

  /** Calls a method. Rejects with an `RpcFault` when the server reports one. `Result` is not checked. */
  call<Result = RpcValue>(method: string, params: readonly unknown[] = [], options?: RpcOptions): Promise<Result> {
    return this.#endpoint.call(method, params, options) as Promise<Result>;
  }

  /** Makes many calls in one request, through `system.multicall`. A call that fails has its `RpcFault` in its place. */
  async multicall(calls: readonly XmlRpcCall[], options?: RpcOptions): Promise<(RpcValue | RpcFault)[]> {
    const structs = calls.map(({ method, params = [] }) => {
      checkCall(method, params);
      return { methodName: method, params };
    });
    const results = await this.call('system.multicall', [structs], options);
    if (!Array.isArray(results) || results.length !== calls.length) {
      throw notXmlRpc(`system.multicall must return an array of ${calls.length} results`);
    }
    return results.map((result) => {
      if (!Array.isArray(result)) return readFault(result);
      if (result.length !== 1) throw notXmlRpc('each result of system.multicall must be an array of one value');
      return result[0] as RpcValue;
    });
  }
}

/** The document's own declaration comes first, because PHP adds `charset=UTF-8` to any text type it sends. */
function decodeXml(bytes: Uint8Array, headers: Headers): string {
  const declaration = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(decodeText(bytes.subarray(0, 100)));
  const charset = declaration?.[1] ?? declaredCharset(headers);
  try {
    return decodeText(bytes, charset);
  } catch {
    throw notXmlRpc(`its charset, ${charset}, is unknown`);
  }
}
