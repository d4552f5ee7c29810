import type { FormSpec } from '../../forms/spec.js';
import { type CompileOptions, compileForm, warningText } from '../compile/compile-form.js';
import { declarationsText } from '../compile/declarations-text.js';
import { readSpecFile } from './read-spec-file.js';

export interface CompiledFile {
  readonly module: string;
  readonly declarations: string;
  /** Lines for a terminal, each with the file and the path. */
  readonly warnings: readonly string[];
}

/** Compiles the spec in `file`. Errors and warnings start with `shownName`. */
export async function compileFile(file: string, shownName: string, options: CompileOptions): Promise<CompiledFile> {
  const warnings: string[] = [];
  try {
    const spec = (await readSpecFile(file)) as FormSpec;
    const module = compileForm(spec, {
      ...options,
      onWarning: (warning) => warnings.push(`${shownName}: ${warningText(warning)}`),
    });
    return { module, declarations: declarationsText(spec), warnings };
  } catch (cause) {
    throw new Error(`${shownName}: ${(cause as Error).message}`, { cause });
  }
}
