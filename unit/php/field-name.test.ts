import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatFieldName, parseFieldName } from '../../lib/php/field-name.js';
import { flattenFields } from '../../lib/php/flatten-fields.js';
import { nestFields } from '../../lib/php/nest-fields.js';

const nest = (...names: string[]) => nestFields(names.map((name, index) => [name, `v${index}`] as const));

describe('field names', () => {
  it.each([
    ['a', ['a']],
    ['a[b][]', ['a', 'b', '']],
    [' a.b c[d.e f]', [' a.b c', 'd.e f']],
    ['a[b]c[d]', ['a', 'b']],
    ['a[b[c]]', ['a', 'b[c']],
    ['a[b', ['a_b']],
    ['a[b][c', ['a', 'b']],
    ['a[ ]', ['a', '']],
    ['a\0b', ['a']],
    ['[a]', []],
    ['', []],
  ])('reads %j as %j', (name, path) => {
    expect(parseFieldName(name)).toEqual(path);
  });

  it('reads back the name of any path without brackets', () => {
    const path = fc.array(fc.stringMatching(/^[\w.-][\w. -]{0,5}$/), { minLength: 1 });
    fc.assert(
      fc.property(path, (keys) => void expect(parseFieldName(formatFieldName(keys))).toEqual(keys)),
      { seed: 1 },
    );
  });
});

describe('nesting', () => {
  it('appends after the highest integer key', () => {
    expect(nest('a[5]', 'a[2]', 'a[x]', 'a[]')).toEqual({ a: { 5: 'v0', 2: 'v1', x: 'v2', 6: 'v3' } });
    expect(nest('a[]', 'a[x]', 'a[]')).toEqual({ a: { 0: 'v0', x: 'v1', 1: 'v2' } });
    expect(nest('a[1073741824]', 'a[]')).toEqual({ a: { 1073741824: 'v0', 1073741825: 'v1' } });
    expect(nest('a[9007199254740993]', 'a[]').a).toHaveProperty('9007199254740994', 'v1');
  });

  it('lets a later field replace a value of another shape', () => {
    expect(nest('a[b]', 'a', 'c', 'c[]')).toEqual({ a: 'v1', c: ['v3'] });
  });

  it('never takes a key for a property of an array or a file', () => {
    expect(nest('a[]', 'a[length]')).toEqual({ a: { 0: 'v0', length: 'v1' } });
    const pairs: [string, unknown][] = [
      ['a', new File([], 'a')],
      ['a[name]', 'x'],
    ];
    expect(nestFields(pairs)).toEqual({ a: { name: 'x' } });
  });

  it('keeps __proto__ and constructor as ordinary keys', () => {
    const values = nest('__proto__[x]', 'constructor[prototype][x]', 'a[__proto__][x]');
    expect(JSON.stringify(values)).toBe(
      '{"__proto__":{"x":"v0"},"constructor":{"prototype":{"x":"v1"}},"a":{"__proto__":{"x":"v2"}}}',
    );
    expect('x' in values).toBe(false);
  });

  it('takes 64 levels and 10,000 pairs, and refuses one more', () => {
    expect(nest(`a${'[]'.repeat(64)}`)).toHaveProperty(['a', ...Array(64).fill(0)], 'v0');
    expect(() => nest(`a${'[]'.repeat(65)}`)).toThrow(/more than 64 levels.*maxDepth/);
    expect(nest(...Array(10_000).fill('a[]')).a).toHaveLength(10_000);
    expect(() => nest(...Array(10_001).fill('a[]'))).toThrow(/more than 10000 fields.*maxPairs/);
  });
});

describe('flattening', () => {
  it('writes scalars and dates, and leaves out null and empty lists', () => {
    expect(flattenFields({ a: [true, null, 2n], b: { c: new Date(0), d: [] }, e: undefined })).toEqual([
      ['a[0]', '1'],
      ['a[2]', '2'],
      ['b[c]', '1970-01-01T00:00:00.000Z'],
    ]);
  });

  it.each([new Map(), new Set(), () => 1, Symbol(), new Date(Number.NaN), new Uint8Array(1)])(
    'names the field that holds %o',
    (value) => {
      expect(() => flattenFields({ a: { b: value } })).toThrow(/Can't write "a\[b]"/);
    },
  );

  it('refuses a value that contains itself', () => {
    const loop: Record<string, unknown> = {};
    Object.assign(loop, { left: loop, right: loop });
    expect(() => flattenFields(loop)).toThrow(/more than 64 levels/);
  });
});
