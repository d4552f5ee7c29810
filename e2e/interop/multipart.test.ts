import { spawn } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { encodeMultipart } from 'xnode-sdk/form-data';

async function startPhp(source: string): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'multipart-'));
  await writeFile(join(folder, 'index.php'), source);
  const php = spawn('php', ['-S', '127.0.0.1:0', '-t', folder]);
  onTestFinished(async () => {
    php.kill();
    await rm(folder, { recursive: true });
  });
  return new Promise((resolve, reject) => {
    php.on('error', reject);
    php.stderr.on('data', (line) => {
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(line);
      if (url) resolve(url[0]);
    });
  });
}

it('gives PHP the nested fields and files, with awkward names kept in their place', async () => {
  const url = await startPhp(`<?php $files = $_FILES['user'];
    echo json_encode([$_POST, $files['name'], array_map('file_get_contents', $files['tmp_name']['files'])]);`);
  const files = [new File(['one\r\n'], 'é"\n.txt'), { filename: 'b\\', content: 'two' }];
  const { body } = encodeMultipart({ user: { tags: ['a', true], files }, 'x"\\': 'é\n' });
  expect(await (await fetch(url, { method: 'POST', body })).json()).toEqual([
    { user: { tags: ['a', '1'] }, 'x%22%5C': 'é\n' },
    { files: ['é%22%0A.txt', 'b%5C'] },
    ['one\r\n', 'two'],
  ]);
});
