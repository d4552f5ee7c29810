import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const settings = ['date.timezone=UTC', 'precision=14', 'error_reporting=1', 'display_errors=stderr', 'log_errors=0'];

/** Starts real Laminas in one PHP process. `ask({ build, spec, inputs })` gives `{ export, answers }`. */
export function startLaminas() {
  const script = join(import.meta.dirname, 'php/serve.php');
  const php = spawn('php', [...settings.flatMap((setting) => ['-d', setting]), script], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const replies = createInterface({ input: php.stdout })[Symbol.asyncIterator]();
  return {
    async ask(request) {
      php.stdin.write(`${JSON.stringify(request)}\n`);
      const { value, done } = await replies.next();
      if (done) throw new Error(`PHP stopped at ${JSON.stringify(request)}`);
      return JSON.parse(value);
    },
    stop: () => php.stdin.end(),
  };
}
