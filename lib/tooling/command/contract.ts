import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { contractToSource } from '../../contract/contract-to-source.js';
import { contractFromNode } from '../../contract/import-contract.js';
import { defineCommand, exitCodes, UsageError } from './command.js';
import { type ContractFacts, differences, readFacts } from './contract-facts.js';
import { noAnswer, nodeOptions, printable, readTarget, reportFailure } from './node-options.js';

async function readContractFile(file: string): Promise<ContractFacts> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`${file} can't be read (${error.code}).`);
  });
  // Windows PowerShell's ">" writes UTF-16.
  const facts = readFacts(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  if (facts.size === 0) throw new UsageError(`${file} holds no defineService({ … }) as this command writes it.`);
  return facts;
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

    let source: string;
    try {
      source = contractToSource(await contractFromNode(url, name, range, options));
    } catch (error) {
      return reportFailure(error, options, terminal, noAnswer);
    }

    if (committed) {
      const lines = differences(committed, readFacts(source));
      if (lines.length > 0) {
        terminal.report(printable([`The node differs from ${check}:`, ...lines].join('\n  ')));
        return exitCodes.failed;
      }
      terminal.print(`The node matches ${check}.`);
    } else if (out === undefined) {
      terminal.print(source.trimEnd());
    } else {
      await writeContractFile(out, source);
    }
    return exitCodes.done;
  },
});
