// Usage: node e2e/parity/run.js SEED COUNT. Writes each disagreement as a line of JSON, and then the counts.
import { searchForDisagreements } from './search.js';

const [seed, count] = process.argv.slice(2);
if (!process.env.LAMINAS_AUTOLOAD || !(Number(count) > 0)) {
  console.error('Usage: LAMINAS_AUTOLOAD=path/to/vendor/autoload.php node e2e/parity/run.js SEED COUNT');
  process.exit(2);
}

const { cases, laminasThrew, agreed, agreedValid, agreedBesideServerRules, documented, findings } =
  await searchForDisagreements({
    seed,
    count: Number(count),
    onFinding: ({ kind, given, exported, laminas, ours }) =>
      console.log(JSON.stringify({ kind, ...given, export: exported, laminas, ours })),
  });

const compared = agreed + findings.length;
console.error(`${cases} cases, seed ${seed}. Laminas threw on ${laminasThrew}.`);
for (const [difference, times] of Object.entries(documented)) console.error(`${times} set aside: ${difference}.`);
console.error(`${agreed} of the other ${compared} agree (${((100 * agreed) / compared).toFixed(3)}%).`);
console.error(
  `Of those that agree, ${agreedValid} are valid, and ${agreedBesideServerRules} have a rule that is left to the server.`,
);
process.exitCode = agreed / compared >= 0.999 ? 0 : 1;
