import { type Commands, run } from '../../lib/tooling/command/run.js';

/** Runs a command line in this process, and gives its exit code and what it wrote. */
export async function xnode(args: string[], commands?: Commands) {
  const written = { stdout: '', stderr: '' };
  const write = (stream: keyof typeof written) => (text: string) => {
    written[stream] += `${text}\n`;
  };
  const code = await run(args, { print: write('stdout'), report: write('stderr') }, commands);
  return { code, ...written };
}
