import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatQuery, parseQuery } from 'xnode-sdk/uri';

/** What a PHP function body returns for each `$input`. */
function inPhp(body: string, inputs: unknown[]): unknown[] {
  const program = `echo json_encode(array_map(function ($input) { ${body} }, json_decode(stream_get_contents(STDIN), true)));`;
  const output = execFileSync('php', ['-r', program], { input: JSON.stringify(inputs), maxBuffer: 2 ** 26 });
  return JSON.parse(`${output}`);
}

const joined = (piece: fc.Arbitrary<string>, maxLength: number, separator = '') =>
  fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(separator));

function expectSameReading(queries: string[]): void {
  const readings = inPhp('parse_str($input, $values); return (object) $values;', queries);
  // JSON tells a list from an object, and keeps a key called __proto__.
  for (const [index, query] of queries.entries()) {
    expect(JSON.stringify(parseQuery(query)), query).toBe(JSON.stringify(readings[index]));
  }
}

describe('queries, beside PHP', () => {
  it('nests well-formed names the same way', () => {
    const unusual = ['-1', '-5', '-0', '01', '1e1', '1.5', ' ', '%09', ' 1', 'length', '__proto__', 'constructor'];
    const huge = [
      '1073741824',
      '4294967295',
      '9007199254740993',
      '9223372036854775807',
      '9223372036854775808',
      '-9223372036854775807',
      '-9223372036854775808',
    ];
    const key = fc.oneof(
      { weight: 3, arbitrary: fc.constantFrom('', '', '0', '1', '2', 'x') },
      fc.constantFrom(...unusual, ...huge),
    );
    const pair = fc
      .tuple(
        fc.constantFrom('a', 'a', 'a', '0', '__proto__'),
        joined(
          key.map((text) => `[${text}]`),
          3,
        ),
        fc.nat(99),
      )
      .map(([name, keys, value]) => `${name}${keys}=${value}`);
    const queries = fc.sample(joined(pair, 7, '&'), { seed: 1, numRuns: 10_000 });
    expectSameReading([...queries, ...queries.map((query) => query.replace(/[[\]]/g, encodeURIComponent))]);
  });

  it('reads malformed text the same way', () => {
    // No dots or spaces, which PHP turns into underscores.
    const piece = fc.constantFrom(
      ...'aaz0[[]]=&;é',
      '%z',
      '%5B',
      '%5d',
      '%5D',
      '%00',
      '%26',
      '%3D',
      '%2B',
      '%25',
      '%C3%A9',
      '[]',
    );
    expectSameReading(fc.sample(joined(piece, 14), { seed: 2, numRuns: 10_000 }));
  });

  it('writes values the same way', () => {
    const text = fc.oneof(fc.string(), fc.string({ unit: 'binary', maxLength: 4 }));
    const leaf = fc.oneof(
      text,
      fc.integer(),
      fc.integer().map((number) => number / 100),
      fc.boolean(),
      fc.constant(null),
    );
    const { group } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie('value'), { maxLength: 3 }), tie('group')),
      group: fc.dictionary(text, tie('value'), { maxKeys: 3 }),
    }));
    const values = fc.sample(group, { seed: 3, numRuns: 3000 });
    const written = inPhp("return http_build_query($input, '', '&', PHP_QUERY_RFC3986);", values);
    expect(values.map((value) => formatQuery(value))).toEqual(written);
  });
});
