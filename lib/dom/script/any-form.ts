// The longer way to a form: for a hand-written spec, an export of another version, a translator or a page's own rules.
import type { FormOptions } from '../../forms/create-form.js';
import { hasAdvice } from '../../forms/engine/advice.js';
import type { Form } from '../../forms/engine/form.js';
import type { Chunk } from '../../forms/load/exported-form.js';
import { loadWith } from '../../forms/load/load-with.js';
import type { FormSpec } from '../../forms/spec.js';

/** A spec with what a view helper says of its chunks. */
export type SpecWithNeeds = FormSpec & { needs?: string[]; page?: { version?: string } };

/** A spec's form, with the chunks that were fetched on the way. */
export interface FetchedForm {
  readonly form: Form;
  readonly fetched: Chunk[];
}

/** `script` is forms.js: its version, its way to fetch a chunk, and those that it has fetched already. */
export async function fetchAnyForm(
  spec: SpecWithNeeds,
  { rules, elements, serverOnly, translator, maxRows }: FormOptions,
  script: { version: string; fetchChunk(name: string): Promise<Chunk>; fetched: Chunk[] },
): Promise<FetchedForm> {
  const { version, fetchChunk, fetched } = script;
  const writtenBy = spec.page?.version ?? version;
  if (writtenBy !== version) {
    console.warn(
      `forms.js is version ${version}, but version ${writtenBy} of xnode/laminas wrote this form. ` +
        'Run vendor/bin/xnode-publish again.',
    );
  }
  async function fetchAndKeep(name: string): Promise<Chunk> {
    const chunk = await fetchChunk(name);
    fetched.push(chunk);
    return chunk;
  }
  const form = await loadWith(fetchAndKeep, spec, { rules, elements, serverOnly, translator, maxRows });
  // That chunk has the part that shows it.
  if (hasAdvice(form)) await fetchAndKeep('advice');
  return { form: form as Form, fetched };
}
