import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** For each export, what PHP writes into a page: its `rules` tag, and the `scripts` tags for files at `address`. */
export function writeTags(specs, address = '/xnode') {
  const program = join(import.meta.dirname, 'write-tags.php');
  return JSON.parse(execFileSync('php', [program, address], { input: JSON.stringify(specs), maxBuffer: 2 ** 28 }));
}
