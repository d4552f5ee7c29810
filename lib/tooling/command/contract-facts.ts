// A contract's file is read as text and never run: it is TypeScript, and may have been through a formatter.
import { sourceKey, sourceLiteral } from '../../contract/source-literal.js';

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

/** The index of the bracket that closes the one at `start`. */
function endOf(tokens: readonly string[], start: number): number {
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    if ('([{'.includes(tokens[index] as string)) depth++;
    if (')]}'.includes(tokens[index] as string) && --depth === 0) return index;
  }
  return tokens.length;
}

/** The tokens with each default as a plain `z.optional`, since a node tells no defaults. */
function withoutDefaults(tokens: readonly string[]): readonly string[] {
  const at = tokens.findIndex((token, index) => token === '_default' && tokens[index + 1] === '(');
  if (at < 0) return tokens;
  const [schema = []] = splitMembers(tokens.slice(at + 2));
  return withoutDefaults([...tokens.slice(0, at), 'optional', '(', ...schema, ...tokens.slice(endOf(tokens, at + 1))]);
}

/** An expression's facts: itself, spelled one way, and those of the members of each object in it. */
function expressionFacts(tokens: readonly string[], place: string): [string, string][] {
  const inner: [string, string][] = [];
  let text = '';
  let objects = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as string;
    if (token === '{') {
      inner.push(...memberFacts(tokens.slice(index + 1), objects++ > 0 ? `${place}#${objects}.` : `${place}.`));
      index = endOf(tokens, index);
      text += '{…}';
    } else if (token !== ',' || !')]'.includes(tokens[index + 1] ?? '')) {
      text += isQuoted(token) ? sourceLiteral(unquote(token)) : token;
    }
  }
  // XHTTP has one type for integers of any size.
  const spelled = isQuoted(text) ? text : text.replace('z.union([z.int(),z.bigint()])', 'z.int()');
  return text === '{…}' ? inner : [[place, spelled], ...inner];
}

/** The facts of an object literal, given the tokens that follow its opening brace. */
function memberFacts(tokens: readonly string[], place: string): [string, string][] {
  return splitMembers(tokens).flatMap((member) => {
    const colon = member.indexOf(':');
    const key = member.slice(0, colon).find((token) => token !== '[') ?? '';
    return expressionFacts(member.slice(colon + 1), place + sourceKey(isQuoted(key) ? unquote(key) : key));
  });
}

/** Reads source as `contractToSource` writes it. It is empty when the source has no call of `defineService`. */
export function readFacts(source: string): ContractFacts {
  const tokens = withoutDefaults((source.match(tokenPattern) ?? []).filter((token) => !/^\/[/*]/.test(token)));
  const start = tokens.findIndex((_, index) => tokens.slice(index, index + 3).join('') === 'defineService({');
  if (start < 0) return new Map();
  // The schemas that hold themselves stand ahead of the contract, as `const shape1: … = …;`.
  const definitions = tokens.slice(0, start).flatMap((name, index) => {
    if (tokens[index - 1] !== 'const' || !/^shape\d+$/.test(name)) return [];
    const value = tokens.slice(tokens.indexOf('=', index) + 1);
    const isEnd = (token: string, at: number): boolean => /^(;|type|export)$/.test(token) && value[at + 1] !== ':';
    return expressionFacts(value.slice(0, value.findIndex(isEnd)), name);
  });
  return new Map([...definitions, ...memberFacts(tokens.slice(start + 3), '')]);
}

/** One line for each place at which a file and a node differ. */
export function differences(file: ContractFacts, node: ContractFacts): string[] {
  return [...new Set([...file.keys(), ...node.keys()])]
    .filter((place) => file.get(place) !== node.get(place))
    .map(
      (place) => `${place}: ${file.get(place) ?? 'nothing'} in the file, ${node.get(place) ?? 'nothing'} in the node`,
    );
}
