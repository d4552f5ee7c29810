import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Contract } from '../../contract/contract.js';
import { contractToSource, shapesBanner } from '../../contract/contract-to-source.js';
import { askNode, declaredContract, type PublishedAction, publishedContract } from '../../contract/import-contract.js';
import type { ServiceDescription } from '../../protocol/description.js';
import { defineCommand, exitCodes, UsageError } from './command.js';
import { differences, readFacts } from './contract-facts.js';
import { noAnswer, nodeOptions, printable, readTarget, reportFailure } from './node-options.js';

async function readContractFile(file: string): Promise<string> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`${file} can't be read (${error.code}).`);
  });
  // Windows PowerShell's ">" writes UTF-16.
  const source = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  if (readFacts(source).size === 0)
    throw new UsageError(`${file} holds no defineService({ … }) as this command writes it.`);
  return source;
}

/** One line for each place at which a file and a node differ. */
function compare(file: string, service: ServiceDescription<PublishedAction>): string[] {
  const facts = readFacts(file);
  const from = (contract: Contract): string[] => differences(facts, readFacts(contractToSource(contract)));
  const fromShapes = from(publishedContract(service));
  if (file.includes(shapesBanner) && service.actions.some(({ definition }) => definition)) return fromShapes;
  // XHTTP's types will do for a file that an earlier release wrote, and for a node that tells no more than those.
  const fromTypes = from(declaredContract(service));
  return fromTypes.length < fromShapes.length ? fromTypes : fromShapes;
}

async function writeContractFile(file: string, source: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, source);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const advice =
      code === 'EISDIR'
        ? 'It is a folder, and --out takes the name of a file'
        : 'Check that its folder is one that you may write to';
    throw new Error(`${file} can't be written (${code}). ${advice}.`, { cause });
  }
}

export const contract = defineCommand({
  summary: "Write the typed contract of an XHTTP node's service, or check a file against it",
  arguments: ['URL', 'SERVICE'],
  options: {
    out: { short: 'o', value: 'FILE', help: 'Write the contract to FILE, and not to standard output' },
    check: { value: 'FILE', help: 'Write nothing, and fail if the node differs from the contract in FILE' },
    ...nodeOptions,
  },
  details: `--check lists each difference. It ignores layout, quotes, comments and order.

Examples:
  xnode contract https://example.com/xnode shop --range "1.*" --out src/shop.ts
  xnode contract https://example.com/xnode shop --range "1.*" --check src/shop.ts

Exit codes:
  0  The contract was written, or the node matches it
  1  The node differs from the file, or the file can't be written
  2  The command line is wrong, or the file to check holds no contract
  3  The node gave no usable answer`,

  async run([url = '', service = ''], given, terminal) {
    const { out, check } = given;
    if (out !== undefined && check !== undefined) throw new UsageError('Give --out or --check, not both.');
    const { name, range, options } = readTarget(url, service, given);
    const committed = check === undefined ? undefined : await readContractFile(check);

    let found: ServiceDescription<PublishedAction>;
    try {
      found = await askNode(url, name, range, options);
    } catch (error) {
      return reportFailure(error, options, terminal, noAnswer);
    }

    if (committed) {
      const lines = compare(committed, found);
      if (lines.length > 0) {
        terminal.report(printable([`The node differs from ${check}:`, ...lines].join('\n  ')));
        return exitCodes.failed;
      }
      terminal.print(`The node matches ${check}.`);
      return exitCodes.done;
    }
    const source = contractToSource(publishedContract(found));
    if (out === undefined) terminal.print(source.trimEnd());
    else await writeContractFile(out, source);
    return exitCodes.done;
  },
});
