import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

it('types a literal spec precisely, and accepts one from JSON', { timeout: 180_000 }, () => {
  const program = ts.createProgram([join(import.meta.dirname, 'typed/consumer.ts')], {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    resolveJsonModule: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
    paths: { 'xnode-sdk/*': [join(import.meta.dirname, '../../lib/*/index.ts')] },
  });
  const consumer = program.getSourceFile(program.getRootFileNames()[0] as string);
  const errors = ts.getPreEmitDiagnostics(program, consumer).map(({ file, start = 0, messageText }) => {
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
  expect(errors).toEqual([]);
});
