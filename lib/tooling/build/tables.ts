// Writes the catalogue out as the tables that the code imports. A bundler can only follow imports that are spelled out.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Entry, entries, type Table } from './catalogue.js';

const lib = fileURLToPath(new URL('../../', import.meta.url));

const banner = "// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.";

/** What a generated module can ask for while its text is written. */
interface Writer {
  /** The specifier of a file of lib. */
  pathTo(file: string): string;
  /** Imports an export of a file of lib, and gives its name in the module. */
  use(file: string, name: string): string;
}

const quote = (text: string): string => `'${text.replaceAll('\\', '\\\\')}'`;

const keyText = (name: string): string => (/^\w+$/.test(name) ? name : quote(name));

/** The lines such as `import { a, b } from './file.js';`, for `[specifier, name]` pairs. */
function statements(keyword: string, pairs: readonly (readonly [string, string])[]): string[] {
  const paths = [...new Set(pairs.map(([path]) => path))].sort();
  const namesFrom = (path: string) => new Set(pairs.flatMap(([each, name]) => (each === path ? name : [])).sort());
  return paths.map((path) =>
    `${keyword} { ${[...namesFrom(path)].join(', ')} } from '${path}';`.replace(/{ type (\w+) }/, 'type { $1 }'),
  );
}

function moduleText(file: string, body: (writer: Writer) => string): string {
  const sources = new Map<string, string>();
  const imports: [string, string][] = [];
  const pathTo = (target: string): string =>
    posix
      .relative(posix.dirname(file), target)
      .replace(/^(?!\.)/, './')
      .replace(/\.ts$/, '.js');
  function use(source: string, name: string): string {
    // A validator and a filter may share a name.
    const local = (sources.get(name) ?? source) === source ? name : `${name}2`;
    sources.set(local, source);
    imports.push([pathTo(source), local === name ? name : `${name} as ${local}`]);
    return local.replace('type ', '');
  }
  const text = body({ pathTo, use });
  return `${[banner, ...statements('import', imports)].join('\n')}\n\n${text}\n`;
}

/** An object with each of a table's chosen entries under each of its names. `choose` may name another export. */
function tableText(
  table: Table,
  choose: (entry: Entry) => boolean | string | undefined,
  { use }: Writer,
  indent = '',
): string {
  const lines = entries
    .filter((entry) => entry.table === table && choose(entry))
    .flatMap((entry) => {
      const { name, aliases, file } = entry;
      const chosen = choose(entry);
      const exportName = typeof chosen === 'string' ? chosen : entry.exportName;
      const value = file ? use(file, exportName) : `{ name: ${quote(name)} }`;
      return [name, ...aliases].map((each) => `${indent}  ${keyText(each)}: ${value},\n`);
    });
  return `{\n${lines.join('')}${indent}}`;
}

const definitions = (writer: Writer): string =>
  `Readonly<Record<string, ${writer.use('rules/definition.ts', 'type RuleDefinition')}>>`;

const isAlone = ({ formsOnly }: Entry): boolean => !formsOnly;

function commonRulesText(writer: Writer): string {
  const tableOf = (table: Table): string => tableText(table, ({ common }) => common, writer, '  ');
  return `/** What every user of \`createForm\` gets. */
export const commonRules: ${writer.use('forms/spec/tables.ts', 'type RuleSet')} = {
  validators: ${tableOf('validators')},
  filters: ${tableOf('filters')},
  elementTypes: ${tableOf('elements')},
  inputTypes: ${tableOf('inputs')},
};`;
}

function formRulesText(writer: Writer): string {
  const isFormsOnly = ({ formsOnly }: Entry) => formsOnly;
  return `export const formValidators: ${definitions(writer)} = ${tableText('validators', isFormsOnly, writer)};

export const formFilters: ${definitions(writer)} = ${tableText('filters', isFormsOnly, writer)};

export const allElements = ${tableText('elements', () => true, writer)};

export const allInputs = ${tableText('inputs', () => true, writer)};`;
}

/** The chunks that hold rules and elements. */
const ruleChunks: readonly string[] = [...new Set(entries.flatMap(({ chunk }) => chunk ?? []))].sort();

/** The chunks that add to the reader of specs, each with its module and export. */
const readerChunks = {
  'hand-written': ['forms/spec/hand-written/read-hand-written.ts', 'handWritten'],
  messages: ['validators/server-messages.ts', 'withServerMessages'],
} as const;

/** The chunks that `loadForm` may import. */
export const lazyChunks = [...ruleChunks.filter((chunk) => chunk !== 'core'), ...Object.keys(readerChunks)];

/** A chunk's module, by its path from `lib`. */
const chunkFile = (chunk: string): string => `forms/load/${chunk === 'core' ? '' : 'chunks/'}${chunk}.generated.ts`;

const ruleSetKeys = { validators: 'validators', filters: 'filters', elements: 'elementTypes', inputs: 'inputTypes' };

const tables = Object.keys(ruleSetKeys) as Table[];

const tablesIn = (chunk: string): Table[] =>
  tables.filter((table) => entries.some((entry) => entry.table === table && entry.chunk === chunk));

/** The modules and exports that make up a chunk. */
export function chunkExports(chunk: string): (readonly [file: string, name: string])[] {
  if (chunk in readerChunks) return [readerChunks[chunk as keyof typeof readerChunks]];
  return tablesIn(chunk).map((table) => [chunkFile(chunk), ruleSetKeys[table]]);
}

/**
 * esbuild makes a file for each set of chunks that reach a module. Once every chunk reaches load-with.ts, all that this
 * imports stays in one file, and is not cut into dozens.
 */
function chunkText(name: string, writer: Writer): string {
  const isInside = ({ chunk }: Entry): boolean => chunk === name;
  const passedOn = name in readerChunks ? chunkExports(name) : [];
  if (name !== 'core') passedOn.push(['forms/load/load-with.ts', 'loadWith']);
  return [
    ...passedOn.map(([file, exported]) => `export { ${exported} } from '${writer.pathTo(file)}';`),
    ...tablesIn(name).map((table) => `export const ${ruleSetKeys[table]} = ${tableText(table, isInside, writer)};`),
  ].join('\n\n');
}

function importsText({ pathTo }: Writer): string {
  const lines = lazyChunks.map((chunk) => `  ${keyText(chunk)}: () => import('${pathTo(chunkFile(chunk))}'),\n`);
  return `export const chunkImports = {\n${lines.join('')}};`;
}

function namesText(writer: Writer): string {
  const linesOf = (table: Table): string[] =>
    entries
      .filter((entry) => entry.table === table)
      .flatMap(({ name, aliases, chunk = 'core' }) =>
        [name, ...aliases].map((each) => `    ${keyText(each)}: '${chunk}',\n`),
      );
  return `export const chunkByName = {\n${tables.map((table) => `  ${table}: {\n${linesOf(table).join('')}  },\n`).join('')}};

/** The validators that only a server can run. */
export const serverRules = ${tableText('validators', ({ file }) => !file, writer)};`;
}

/** The same for the view helpers. What the chunk `elements` adds to a field, an export has written out. */
function phpChunksText(): string {
  const linesOf = (table: Table): string[] =>
    entries
      .filter((entry) => entry.table === table && !['core', 'elements', undefined].includes(entry.chunk))
      .flatMap(({ keys, chunk }) => keys.map((key) => `        '${key}' => '${chunk}',\n`));
  const rows = tables.map((table) => `    '${table}' => [\n${linesOf(table).join('')}    ],\n`);
  return `<?php\n\n${banner}\n\ndeclare(strict_types=1);\n\nreturn [\n${rows.join('')}];\n`;
}

/** The file that exports a maker: the rule's own, or else one beside it. */
function fileOfMaker(maker: string, file: string): string {
  const folder = posix.dirname(file);
  const neighbours = readdirSync(lib + folder).flatMap((name) => (name.endsWith('.ts') ? `${folder}/${name}` : []));
  const declaration = new RegExp(`^export (function|const) ${maker}\\b`, 'm');
  const found = [file, ...neighbours].find((each) => declaration.test(readFileSync(lib + each, 'utf8')));
  if (!found) throw new Error(`Nothing in lib/${folder} exports ${maker}. Give that rule's "makers" in the catalogue.`);
  return found;
}

function makersText({ pathTo }: Writer): string {
  const pairs = entries.flatMap(({ file = '', makers }) =>
    makers.map((maker) => [pathTo(fileOfMaker(maker, file)), maker] as const),
  );
  return statements('export', pairs).join('\n');
}

const generators: Readonly<Record<string, (writer: Writer) => string>> = {
  'validators/definitions.generated.ts': (writer) =>
    `export const validatorDefinitions: ${definitions(writer)} = ${tableText('validators', isAlone, writer)};`,
  'filters/definitions.generated.ts': (writer) =>
    `export const filterDefinitions: ${definitions(writer)} = ${tableText('filters', isAlone, writer)};`,
  'forms/common-rules.generated.ts': commonRulesText,
  'forms/form-rules.generated.ts': formRulesText,
  'forms/load/chunks/index.generated.ts': importsText,
  'forms/load/names.generated.ts': namesText,
  ...Object.fromEntries(
    ['core', ...lazyChunks].map((name) => [chunkFile(name), (writer: Writer) => chunkText(name, writer)]),
  ),
  'tooling/compiled/makers.generated.ts': makersText,
};

/** The text of each generated file, by its path from `lib`. */
export function generatedFiles(): Map<string, string> {
  const modules = Object.entries(generators).map(([file, body]) => [file, moduleText(file, body)] as const);
  return new Map([...modules, ['laminas/core/Page/chunks.generated.php', phpChunksText()]]);
}

/** `npm run tables`. */
export function writeTables(): void {
  // A chunk may have gone.
  rmSync(`${lib}forms/load/chunks`, { recursive: true, force: true });
  mkdirSync(`${lib}forms/load/chunks`);
  for (const [file, text] of generatedFiles()) writeFileSync(lib + file, text);
}
