import { execFileSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';

/** Set `SEED` to look at other cases than the usual ones. */
export const seed = Number(process.env.SEED ?? 82);

/** Runs `body`, the inside of a PHP function of `parameters`, once for each list of arguments. */
export function askPhp<Answer>(parameters: string, body: string, cases: readonly unknown[][]): Answer[] {
  const script = `
    $answer = function (${parameters}) { ${body} };
    $cases = json_decode(stream_get_contents(STDIN), true, 512, JSON_THROW_ON_ERROR);
    echo json_encode(array_map(fn ($case) => $answer(...$case), $cases), JSON_THROW_ON_ERROR);`;
  const settings = ['error_reporting=1', 'date.timezone=UTC', 'precision=14'].flatMap((setting) => ['-d', setting]);
  const output = execFileSync('php', [...settings, '-r', script], { input: JSON.stringify(cases), maxBuffer: 2 ** 28 });
  return JSON.parse(output.toString());
}

/** The shortest few cases on which `ours` and PHP's `answers` differ, written out to be read in a failure. */
export function disagreements<Case extends unknown[]>(
  cases: readonly Case[],
  answers: readonly unknown[],
  ours: (...given: Case) => unknown,
): string[] {
  const differences = cases
    .map((given, index) => ({ given, php: answers[index], ours: ours(...given) }))
    .filter(({ php, ours }) => !isDeepStrictEqual(php, ours))
    .map((difference) => JSON.stringify(difference));
  return [...new Set(differences)].sort((first, second) => first.length - second.length).slice(0, 20);
}
