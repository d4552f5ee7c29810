import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { projectRoot } from '../support/entry-points.js';

/**
 * The TypeScript blocks of a Markdown file, or of a source file's doc comments. One that needs a page or a server is
 * fenced as `ts no-run`.
 */
export function samplesIn(file) {
  const content = readFileSync(join(projectRoot, file), 'utf8');
  const text = file.endsWith('.md') ? content : content.replace(/^ +\* ?/gm, '');
  return [...text.matchAll(/^```(tsx?|js|typescript|javascript)\b( no-run)?\n(.*?)^```$/gms)].map((match) => {
    const [, language, noRun, code] = match;
    const line = text.slice(0, match.index).split('\n').length;
    const name = `${file.replace(/\W/g, '-')}-${line}`;
    return { title: `${file}:${line}`, name, extension: language === 'tsx' ? 'tsx' : 'ts', code, runs: !noRun };
  });
}

export function allSamples() {
  const files = readdirSync(join(projectRoot, 'lib'), { recursive: true }).filter((file) => /\.(md|ts)$/.test(file));
  return ['README.md', ...files.map((file) => `lib/${file}`)].flatMap(samplesIn);
}

/** A sample as JavaScript, with each `expression; // => value` turned into an assertion. */
export function withAssertions(code, isJsx = false) {
  const fileName = isJsx ? 'sample.tsx' : 'sample.ts';
  const source = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);
  const edits = [];
  (function visit(node) {
    const expected = ts.isExpressionStatement(node) && /^\s*\/\/ => (.*)/.exec(code.slice(node.end))?.[1];
    if (expected) edits.unshift([node, `expectEqual(${node.expression.getText()}, (${expected}\n));`]);
    else ts.forEachChild(node, visit);
  })(source);
  if (edits.length !== code.split('// => ').length - 1) throw new Error('A "// =>" comment follows no expression.');

  const edited = edits.reduce(
    (text, [node, edit]) => text.slice(0, node.getStart()) + edit + text.slice(node.end),
    code,
  );
  const compilerOptions = { target: 'ES2022', module: 'Preserve', jsx: isJsx ? 'react-jsx' : undefined };
  return `import { deepStrictEqual as expectEqual } from 'node:assert';\n${ts.transpileModule(edited, { compilerOptions, fileName }).outputText}`;
}
