import { expect, it } from 'vitest';
import { defineCommand } from '../../lib/tooling/command/command.js';
import manifest from '../../package.json' with { type: 'json' };
import { xnode } from './xnode.js';

const echo = defineCommand({
  summary: 'Prints what it was given.',
  arguments: ['FIRST', '[SECOND]'],
  options: {
    header: { short: 'H', value: 'LINE', multiple: true, help: 'A header' },
    output: { value: 'FILE', help: 'A file' },
    fail: { help: 'Throw' },
  },
  details: 'Example: xnode echo a',
  async run(values, options, terminal) {
    if (options.fail) throw new Error('It went wrong.');
    terminal.print(JSON.stringify([values, options]));
    return 0;
  },
});
const run = (line: string) => xnode(line.split(' ').filter(Boolean), { echo: async () => echo });

it('hands a command its arguments and options', async () => {
  const { code, stdout } = await run('echo a -H x --output=-f -H y -- -b');
  expect([code, JSON.parse(stdout)]).toEqual([0, [['a', '-b'], { header: ['x', 'y'], output: '-f' }]]);
});

it.each([
  ['ehco', 'There is no command "ehco". Did you mean "echo"?'],
  ['toString', 'There is no command "toString". Run "xnode --help"'],
  ['', 'Usage: xnode COMMAND'],
  ['echo', 'The argument FIRST is missing.\nUsage: xnode echo FIRST [SECOND] [options]'],
  ['echo a b c', '"c" is one argument too many.'],
  ['echo a --ouptut f', 'There is no option --ouptut. Did you mean --output?'],
  ['echo a --output', 'The option --output needs a value: --output FILE.'],
  ['echo a --output --fail', 'The option --output needs a value'],
  ['echo a --output f --output g', 'The option --output may be given only once.'],
  ['echo a --fail=no', 'The option --fail takes no value.'],
])('refuses "xnode %s" with exit code 2', async (line, message) => {
  expect(await run(line)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it('reports a failure by its message alone, with exit code 1', async () => {
  expect(await run('echo a --fail')).toEqual({ code: 1, stdout: '', stderr: 'xnode echo: It went wrong.\n' });
});

it.each([
  ['--help', 'echo  Prints what it was given.'],
  ['echo --help', '-H, --header LINE  A header'],
  ['help echo', 'Example: xnode echo a'],
  ['--version', manifest.version],
])('answers "xnode %s"', async (line, text) => {
  expect(await run(line)).toEqual({ code: 0, stdout: expect.stringContaining(text), stderr: '' });
});

it('says which package a command lacks, and still lists the others', async () => {
  const commands = {
    echo: async () => echo,
    call: () => Promise.reject(new Error("Cannot find package 'zod' imported")),
  };
  const advice = 'This command needs the package zod. Install it first.';
  expect(await xnode(['call'], commands)).toEqual({ code: 1, stdout: '', stderr: `xnode call: ${advice}\n` });
  expect((await xnode(['--help'], commands)).stdout).toContain(`echo  Prints what it was given.\n  call  ${advice}`);
});
