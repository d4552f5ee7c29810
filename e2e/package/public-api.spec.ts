import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import ts from 'typescript';
import * as forCompiledForms from 'xnode-sdk/compiled/v1';
import { entryPoints, projectRoot } from '../support/entry-points.js';
import { phpApi } from './php-api.js';

/** Each entry point's names, then every declaration that those reach, without comments or file names. Then the PHP's. */
function publicApi() {
  const files = entryPoints.map(({ file }) => file.replace(/js$/, 'd.ts'));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const reached = new Set<ts.Node>();

  function reach(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) {
      const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
      if (statement?.getSourceFile().fileName.startsWith(join(projectRoot, 'dist'))) reached.add(statement);
    }
  }
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reach(symbol);
    ts.forEachChild(node, visit);
  }

  const names = entryPoints.map(({ specifier }, index) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index])));
    exported.forEach(reach);
    return [specifier, ...exported.map(({ name }) => `  ${name}`).sort()].join('\n');
  });
  for (const statement of reached) visit(statement);
  const declarations = [...reached].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, ''),
  );
  return `${[...names, ...declarations.sort(), ...phpApi(join(projectRoot, 'lib/laminas'))].join('\n\n')}\n`;
}

// A line may be added to the snapshot. One that is removed or changed breaks the programs that users have written.
// To add: npm run build && npx playwright test --config=e2e public-api --update-snapshots
test('the public API is as its snapshot says, and has no any', () => {
  const api = publicApi();
  expect(api.match(/.*(?<!["'.])\bany\b(?!["']).*/g)).toBeNull();
  expect(api).toMatchSnapshot('public-api.txt');
});

test('every name that a compiled form may import is still there', () => {
  expect(`${Object.keys(forCompiledForms).sort().join('\n')}\n`).toMatchSnapshot('compiled-v1.txt');
});
