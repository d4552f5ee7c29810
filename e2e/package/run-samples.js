// Usage: node run-samples.js REPORT FILE…. Imports each file, and writes its error, or null, under its name.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';

const [report, ...files] = process.argv.slice(2);
const failures = {};
for (const file of files) {
  failures[basename(file)] = await import(pathToFileURL(file).href).then(
    () => null,
    (error) => error?.stack ?? String(error),
  );
}
writeFileSync(report, JSON.stringify(failures));
