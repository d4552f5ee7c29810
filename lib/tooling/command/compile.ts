import { compileFile } from '../files/compile-file.js';
import { isUpToDate, jsonDeclarationsFile, writeOutput } from '../files/output-file.js';
import { defineCommand, exitCodes, type OptionValues, type Terminal, UsageError } from './command.js';

const compileOptions = {
  out: { short: 'o', value: 'FILE', help: 'Where to write the module: a .js or .mjs file, or - to print it' },
  'types-only': { help: 'Write only NAME.d.json.ts, which types an import of NAME.json under Vite' },
  check: { help: 'Write nothing, and fail if a written file is missing or out of date' },
  strict: { help: 'Fail on a warning too' },
  'own-validator': { value: 'NAME', multiple: true, help: "A validator that you pass to the module's configure()" },
  'own-filter': { value: 'NAME', multiple: true, help: "A filter that you pass to the module's configure()" },
  'server-only': { value: 'NAME', multiple: true, help: 'A rule to leave to the server' },
} as const;

type Options = OptionValues<typeof compileOptions>;

function checkOutput(files: readonly string[], { out: output, check, 'types-only': typesOnly }: Options): void {
  if (output === undefined) return;
  if (files.length > 1) throw new UsageError('--out names one module, so give one FILE with it.');
  if (typesOnly) throw new UsageError('--types-only writes beside the spec, so leave out --out.');
  if (output === '-' && check) throw new UsageError('--check compares with a file, so --out must name one.');
  if (output !== '-' && !/\.m?js$/.test(output)) throw new UsageError('--out must end in .js or .mjs, or be -.');
}

async function compileOne(file: string, options: Options, terminal: Terminal): Promise<void> {
  const { module, declarations, warnings } = await compileFile(file, file, {
    ownValidators: options['own-validator'],
    ownFilters: options['own-filter'],
    serverOnly: options['server-only'],
  });
  for (const warning of warnings) terminal.report(`warning: ${warning}`);
  if (options.strict && warnings.length > 0) throw new Error(`${file}: With --strict, a warning is an error.`);
  if (options.out === '-') return terminal.print(module.trimEnd());

  const moduleFile = options.out ?? `${file.replace(/\.json$/i, '')}.js`;
  const outputs = options['types-only']
    ? { [jsonDeclarationsFile(file)]: declarations }
    : { [moduleFile]: module, [moduleFile.replace(/\.(m?)js$/, '.d.$1ts')]: declarations };
  for (const [outputFile, text] of Object.entries(outputs)) {
    if (!options.check) {
      await writeOutput(outputFile, text);
      terminal.print(outputFile);
    } else if (!(await isUpToDate(outputFile, text))) {
      throw new Error(`${outputFile} is missing or out of date. Run this command again without --check.`);
    }
  }
}

export const compile = defineCommand({
  summary: "Compile a form's JSON spec into a module that imports only what it runs, and its types.",
  arguments: ['FILE...'],
  options: compileOptions,
  details: `"xnode compile sign-up.form.json" writes sign-up.form.js and sign-up.form.d.ts beside it, and prints their names.
Options that take a NAME may be repeated.

The exit code is 1 if a spec has a mistake or --check finds a difference. The other files are still compiled.`,
  async run(files, options, terminal) {
    checkOutput(files, options);
    let exitCode: number = exitCodes.done;
    for (const file of files) {
      try {
        await compileOne(file, options, terminal);
      } catch (error) {
        terminal.report(`error: ${(error as Error).message}`);
        exitCode = exitCodes.failed;
      }
    }
    return exitCode;
  },
});
