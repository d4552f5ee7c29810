import ts from 'typescript';

/** The errors of a strict compile, as lines. With `noEmit: false` it also writes JavaScript beside the files. */
export function compileErrors(files, options = {}) {
  const settings = { strict: true, noEmit: true, target: 'ES2023', module: 'NodeNext', types: [], ...options };
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(settings, '.').options);
  program.emit();
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const place = file ? `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}` : '';
    return `${place} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}
