import { fromFormData } from 'xnode-sdk/form-data';
import { isFragment, isPath, isQuery, isUserInfo, Uri } from 'xnode-sdk/uri';
import { facts, notice } from '../shared/blocks.ts';
import type { Findings } from './panel.ts';

/** PHP's default `max_input_vars`. */
const mostPairs = 1000;

/** PHP drops the spaces before a name, and writes `_` for a dot or a space that is not within brackets. */
function phpName(name: string): string {
  const [, start = '', keys = ''] = /^ *([^[]*)(\[.*\].*)$/s.exec(name) ?? [undefined, name.replace(/^ +/, '')];
  return start.replace(/[. ]/g, '_') + keys;
}

/** What `$_GET` would hold. `parseQuery` gives the same, except that it keeps names as they are. */
function asPhpReads(query: string): string {
  // The `&` keeps a second `?` from being taken for the query's start.
  const pairs = [...new URLSearchParams(`&${query}`)].slice(0, mostPairs);
  return JSON.stringify(fromFormData(pairs.map(([name, value]) => [phpName(name), value] as const)));
}

const isHostText = (text: string): boolean => /^([\w.~!$&'()*+,;=:[\]-]|%..)$/.test(text);

/** Names the first character that a URI may not have where it stands. */
function blameCharacter({ userInfo, host, path, query, fragment }: Uri): string[] {
  const parts = [
    [userInfo, isUserInfo],
    [host, isHostText],
    [path, isPath],
    [query, isQuery],
    [fragment, isFragment],
  ] as const;
  for (const [text = '', isAllowed] of parts) {
    const character = text.match(/%[\da-f]{2}|./gisu)?.find((each) => !isAllowed(each));
    if (!character) continue;
    const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    const name = character === ' ' ? 'a space' : /[\p{C}\p{Z}]/u.test(character) ? code : `"${character}"`;
    const remedy = isAllowed === isHostText ? '' : ` Write it as ${new URLSearchParams({ '': character })}.`;
    return [`The first wrong character is ${name}.${remedy.replace('=', '').replace('+', '%20')}`];
  }
  return [];
}

function problemsOf(uri: Uri): string[] {
  const problem = uri.findProblem();
  return problem ? [problem, ...blameCharacter(uri)] : [];
}

/** A URI's parts and normal form, and where it leads from `baseText` if it is relative. */
export function inspectUri(text: string, baseText: string): Findings {
  const [uri, base] = [Uri.parse(text), Uri.parse(baseText)];
  const problems = problemsOf(uri);
  const baseProblems = baseText ? problemsOf(base) : [];
  if (baseText && !base.isAbsolute()) baseProblems.unshift('A base starts with a scheme, as in https://example.com/.');
  const canResolve = baseText && !uri.isAbsolute() && problems.length + baseProblems.length === 0;

  let result = notice('good', uri.isAbsolute() ? 'A valid URI' : 'A valid relative reference');
  if (problems.length > 0) result = notice('bad', 'Not valid', ...problems);
  else if (baseProblems.length > 0) result = notice('bad', 'The base is not valid', ...baseProblems);
  return [
    result,
    facts([
      ['Scheme', uri.scheme],
      ['User info', uri.userInfo],
      ['Host', uri.host],
      ['Port', Number.isNaN(uri.port) ? undefined : uri.port?.toString()],
      ['Path', uri.path || undefined],
      ['Query', uri.query],
      ['As PHP reads it', uri.query ? asPhpReads(uri.query) : undefined],
      ['Fragment', uri.fragment],
      ['Normal form', problems.length > 0 ? undefined : String(uri.normalize())],
      ['Resolved', canResolve ? String(uri.resolve(base)) : undefined],
    ]),
  ];
}
