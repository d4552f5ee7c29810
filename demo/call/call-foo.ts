import type { XOptions } from 'xnode-sdk';
import { XInteger, XRequest, XResponse } from 'xnode-sdk';

type Integer = number | bigint;

export async function foo(value: Integer, options: XOptions) {
  const request = new XRequest()
    .setHost('/xnode')
    .setService('example;1.0')
    .setAction('foo')
    .setArguments([new XInteger('value', value)]);

  const response = await XResponse.from(request, options);
  return response.getReturn<Integer>();
}
