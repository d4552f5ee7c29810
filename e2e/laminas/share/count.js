// Reads the lines of answers.php from standard input, and counts how many of the server's field errors the page shows.
import { createInterface } from 'node:readline';
import { allRules, createForm } from 'xnode-sdk/forms';

const total = { forms: 0, unbuilt: 0, submissions: 0, accepted: 0, blocked: 0, errors: 0, enforced: 0, advised: 0 };
const wrongly = { refused: 0, advised: 0 };
const pathsOf = (issues = []) => new Set(issues.map(({ path }) => JSON.stringify(path.map(String))));

for await (const line of createInterface({ input: process.stdin })) {
  const { name, unbuilt, spec, cases } = JSON.parse(line);
  total[unbuilt ? 'unbuilt' : 'forms']++;
  const form = spec && createForm(spec, { rules: allRules });
  for (const { input, valid, errors } of cases ?? []) {
    const result = await form.validateAsync(spec.options?.wrap_elements ? { [spec.name]: input } : input);
    const shown = { refused: pathsOf(result.issues), advised: pathsOf(result.advice) };
    total.submissions++;
    if (valid) total.accepted++;
    if (valid && !result.valid) total.blocked++;
    for (const path of errors) {
      total.errors++;
      if (shown.refused.has(path)) total.enforced++;
      else if (shown.advised.has(path)) total.advised++;
      else console.error(`missed\t${name}\t${path}`);
    }
    for (const [kind, paths] of Object.entries(shown)) {
      for (const path of [...paths].filter((each) => !errors.includes(each))) {
        wrongly[kind]++;
        console.error(`wrongly ${kind}\t${name}\t${path}`);
      }
    }
  }
}
const shown = `${((100 * (total.enforced + total.advised)) / total.errors).toFixed(1)}%`;
console.log({ ...total, shown, wrongly });
