import type { XRequest } from 'xnode-sdk';
import { sourceLiteral } from 'xnode-sdk/contract';

/** The argument classes, by the number of their type. */
const classNames = 'XNull XBoolean XInteger XDouble XString XArray XStruct XLambda XBase64 XDateTime'.split(' ');

/** A module that makes a request. Names come from a node and values from a person, so each is escaped. */
export function toTypeScript(request: XRequest): string {
  const list = request.getArguments();
  const imports = new Set(['XRequest', 'XResponse', ...list.map(({ type }) => classNames[type])]);
  const made = list.map(
    ({ name, type, value }) => `    new ${classNames[type]}(${sourceLiteral(name)}, ${sourceLiteral(value)}),`,
  );
  return [
    `import { ${[...imports].sort().join(', ')} } from 'xnode-sdk';`,
    '',
    'const request = new XRequest({',
    `  host: ${sourceLiteral(new URL(request.getHost(), location.href).href)},`,
    `  service: ${sourceLiteral(request.getService())},`,
    `  action: ${sourceLiteral(request.getAction())},`,
    ...(request.getMethod() === 'GET' ? ["  method: 'GET',"] : []),
    ...(list.length > 0 ? ['  arguments: [', ...made, '  ],'] : []),
    '});',
    'const response = await XResponse.from(request);',
    'console.log(response.getReturn());',
    '',
  ].join('\n');
}
