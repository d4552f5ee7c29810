import { likelySpelling, warnOfUnknownOptions } from '../../options/spelling.js';
import { ruleKey } from '../../rules/rule-name.js';
import type { FormOptions } from '../create-form.js';
import type { Form } from '../engine/form.js';
import { formFromPlan } from '../engine/form-from-plan.js';
import { readPlan } from '../spec/read-plan.js';
import type { ReadOptions } from '../spec/reading.js';
import { joinTables } from '../spec/tables.js';
import type { FormSpec } from '../spec.js';
import { elementTypes } from './core.generated.js';
import { type Chunk, rulesIn } from './exported-form.js';
import { serverRules } from './names.generated.js';
import { builtInNames, neededChunks } from './needed-chunks.js';

const explainUnknown: ReadOptions['explainUnknown'] = (table, name) => {
  const likely = likelySpelling(ruleKey(name), builtInNames(table));
  const remedy =
    table === 'elements'
      ? 'Add your own kinds with the "elements" option.'
      : 'Add a rule of your own to "rules", or name it in "serverOnly".';
  return likely ? `Did you mean "${likely}"? ${remedy}` : remedy;
};

/** `loadForm`, with the way to its chunks left open: a bundler's for a program, and dist/browser for the script tag. */
export async function loadWith(
  fetchChunk: (name: string) => Promise<Chunk>,
  spec: FormSpec,
  options: FormOptions,
): Promise<Form<unknown, unknown>> {
  warnOfUnknownOptions('loadForm', options, ['rules', 'elements', 'serverOnly', 'translator', 'maxRows']);
  // A translator may bring messages that the spec doesn't show.
  const names = new Set([...neededChunks(spec, options.elements), ...(options.translator ? ['messages'] : [])]);
  const chunks = await Promise.all([...names].map(fetchChunk));
  const tables = joinTables(
    { validators: serverRules, elementTypes },
    ...rulesIn(chunks),
    ...[options.rules ?? []].flat(),
  );
  const { handWritten }: Chunk = Object.assign({}, ...chunks);
  return formFromPlan(readPlan(spec, tables, { ...options, explainUnknown }, handWritten), options);
}
