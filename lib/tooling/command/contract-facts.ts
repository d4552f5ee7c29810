// A contract's file is read as text and never run: it is TypeScript, and may have been through a formatter.
import { sourceKey, sourceLiteral } from '../../contract/contract-to-source.js';

/** What a contract's source says, by place: `actions.foo.returns` gives `z.string()`. */
export type ContractFacts = ReadonlyMap<string, string>;

const tokenPattern = /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*"|[\w$]+|\S/g;
const escapePattern = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|(.))/gi;

const isQuoted = (token: string): boolean => /^['"]/.test(token);

function unquote(token: string): string {
  return token.slice(1, -1).replace(escapePattern, (_, long?: string, short?: string, character?: string) => {
    return character ?? String.fromCodePoint(Number.parseInt(long ?? short ?? '', 16));
  });
}

/** Splits tokens at the commas that stand outside any brackets, up to the bracket that closes them. */
function splitMembers(tokens: readonly string[]): string[][] {
  let member: string[] = [];
  const members = [member];
  let depth = 0;
  for (const token of tokens) {
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token) && --depth < 0) break;
    if (token === ',' && depth === 0) {
      member = [];
      members.push(member);
    } else {
      member.push(token);
    }
  }
  return members.filter(({ length }) => length > 0);
}

/** An expression, spelled one way. */
function spell(tokens: readonly string[]): string {
  const isTrailingComma = (token: string, index: number): boolean =>
    token === ',' && ')]}'.includes(tokens[index + 1] ?? '');
  const text = tokens
    .filter((token, index) => !isTrailingComma(token, index))
    .map((token) => (isQuoted(token) ? sourceLiteral(unquote(token)) : token))
    .join('');
  if (isQuoted(text)) return text;
  // A node tells no defaults, and has one type for integers of any size.
  if (text.startsWith('z._default(')) return `z.optional(${spell(splitMembers(tokens.slice(4))[0] ?? [])})`;
  return text.replace('z.union([z.int(),z.bigint()])', 'z.int()');
}

/** The facts of an object literal, given the tokens that follow its opening brace. */
function factsOf(tokens: readonly string[], place: string): [string, string][] {
  return splitMembers(tokens).flatMap((member) => {
    const colon = member.indexOf(':');
    const key = member.slice(0, colon).find((token) => token !== '[') ?? '';
    const path = place + sourceKey(isQuoted(key) ? unquote(key) : key);
    const value = member.slice(colon + 1);
    return value[0] === '{' ? factsOf(value.slice(1), `${path}.`) : [[path, spell(value)]];
  });
}

/** Reads source as `contractToSource` writes it. It is empty when the source has no call of `defineService`. */
export function readFacts(source: string): ContractFacts {
  const tokens = (source.match(tokenPattern) ?? []).filter((token) => !/^\/[/*]/.test(token));
  const start = tokens.findIndex((_, index) => tokens.slice(index, index + 3).join('') === 'defineService({');
  return new Map(start < 0 ? [] : factsOf(tokens.slice(start + 3), ''));
}

/** One line for each place at which a file and a node differ. */
export function differences(file: ContractFacts, node: ContractFacts): string[] {
  return [...new Set([...file.keys(), ...node.keys()])]
    .filter((place) => file.get(place) !== node.get(place))
    .map(
      (place) => `${place}: ${file.get(place) ?? 'nothing'} in the file, ${node.get(place) ?? 'nothing'} in the node`,
    );
}
