import { describe, expect, test } from 'vitest';
import { disagreement } from './compare.js';
import { differenceInSmallCase } from './differences.js';
import { drawCases } from './generate/cases.js';
import { searchForDisagreements } from './search.js';
import { shrink } from './shrink.js';

const hasLaminas = Boolean(process.env.LAMINAS_AUTOLOAD);

test('generated forms get the answers of real Laminas', { timeout: 300_000 }, async ({ skip }) => {
  skip(!hasLaminas, 'Set LAMINAS_AUTOLOAD to the autoloader of a Laminas installation.');
  const report = await searchForDisagreements({ seed: process.env.SEED ?? 'usual', count: 3000 });
  // The target is 99.9%. A failure shows the shrunk cases.
  expect(report.findings.length > 3 ? report.findings : []).toEqual([]);
  expect(report.agreed).toBeGreaterThan(2700);
  expect(report.agreedValid).toBeGreaterThan(1000);
  expect(report.agreed - report.agreedValid).toBeGreaterThan(1000);
});

describe('the search itself', () => {
  test('draws the same cases from the same seed, and others from another', () => {
    expect(drawCases('a', 7)).toEqual(drawCases('a', 7));
    expect(drawCases('a', 7)).not.toEqual(drawCases('b', 7));
  });

  const issue = { name: 'x', code: 'isEmpty', message: 'Fill it in.' };
  const refusal = { errors: { x: ['isEmpty'] }, messages: { x: ['Fill it in.'] } };

  test.each([
    [undefined, { values: { x: {} } }, { values: { x: [] } }],
    [undefined, { issues: [issue] }, refusal],
    [undefined, { values: {}, serverOnly: ['x'] }, refusal],
    ['values', { values: { x: '1' } }, { values: { x: 1 } }],
    ['accepted', { values: {} }, refusal],
    ['refused', { issues: [issue] }, { values: {} }],
    ['refused', { issues: [issue], serverOnly: ['x'] }, { values: {} }],
    ['controls', { issues: [issue, { ...issue, name: 'y' }] }, refusal],
    ['controls', { values: {}, serverOnly: ['y'] }, refusal],
    ['codes', { issues: [{ ...issue, code: 'notDigits' }] }, refusal],
    ['messages', { issues: [{ ...issue, message: 'No.' }] }, refusal],
    ['threw', { threw: 'No.' }, refusal],
  ])('finds the disagreement %s between %j and %j', (kind, ours, laminas) => {
    expect(disagreement({ build: 'factory', spec: {} }, { serverOnly: [], warnings: [], ...ours }, laminas)).toBe(kind);
  });

  test('sets a documented refusal aside for a spec that was written, and never for an export', () => {
    const spec = { input_filter: { x: { filters: [{ name: 'ToFloat' }], validators: [{ name: 'Digits' }] } } };
    const refused = { kind: 'refused', ours: { issues: [issue] }, laminas: { values: {} } };
    const differenceIn = (build) => differenceInSmallCase({ ...refused, given: { build, spec, input: { x: '1' } } });
    expect(differenceIn('array')).toMatch(/whole number/);
    expect(differenceIn('factory')).toBeUndefined();
  });

  test('shrinks a case to what it needs to fail', async () => {
    const input_filter = {
      a: { required: true },
      x: { required: false, filters: [{ name: 'ToInt' }, { name: 'Dir' }] },
    };
    const given = { build: 'provider', spec: { input_filter }, input: { a: 'text', x: 'about 12' } };
    const fails = ({ spec, input }) => JSON.stringify(spec).includes('Dir') && input.x?.includes('2');
    expect(await shrink(given, fails)).toEqual({
      build: 'factory',
      spec: { input_filter: { x: { filters: [{ name: 'Dir' }] } } },
      input: { x: '2' },
    });
  });
});
