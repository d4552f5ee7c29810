// How forms.js gets the code that only some forms need.
import type { FormOptions } from '../../forms/create-form.js';
import type { Form } from '../../forms/engine/form.js';
import { type Chunk, exportedForm } from '../../forms/load/exported-form.js';
import type { FormSpec } from '../../forms/spec.js';
import type * as lazy from './lazy.js';

/** The build defines these: the package's version, and the folder of chunks beside forms.js. */
declare const XNODE_VERSION: string;
declare const XNODE_CHUNKS: string;

export type Lazy = typeof lazy;

/** A spec with what a view helper says of its chunks. */
export type SpecWithNeeds = FormSpec & { needs?: string[]; page?: { version?: string } };

async function fetchChunk(name: string): Promise<Chunk & Lazy> {
  // A name may come from the page's markup, and must not lead out of the folder.
  if (/[^\w-]/.test(name)) throw new TypeError(`"${name}" is no chunk of forms.js.`);
  return import(/* @vite-ignore */ `./${XNODE_CHUNKS}/${name}.js`);
}

/** These exports of lazy.ts. Each is taken from `fetched` if it is there, and otherwise from the chunk of its name. */
export async function fetchLazy<Name extends keyof Lazy>(
  names: readonly Name[],
  fetched: readonly object[] = [],
): Promise<Pick<Lazy, Name>> {
  const atHand: Partial<Lazy> = Object.assign({}, ...fetched);
  const pairs = names.map(async (name) => [name, atHand[name] ?? (await fetchChunk(name))[name]]);
  return Object.fromEntries(await Promise.all(pairs));
}

/** The chunks that a spec names. Their names are only good for the version that wrote them. */
function trustedNeeds({ needs, page }: SpecWithNeeds): string[] | undefined {
  const version = page?.version;
  if (version === XNODE_VERSION) return needs;
  if (version) {
    console.warn(
      `forms.js is version ${XNODE_VERSION}, but version ${version} of xnode/laminas wrote this form. ` +
        'Run vendor/bin/xnode-publish again.',
    );
  }
  return undefined;
}

/** A spec's form, with the chunks that were fetched on the way. */
export async function fetchForm(
  spec: SpecWithNeeds,
  { rules, elements, serverOnly, translator, maxRows }: FormOptions,
): Promise<{ form: Form; fetched: object[] }> {
  const needs = trustedNeeds(spec);
  const fetched: Chunk[] = [];
  async function fetchAndKeep(name: string): Promise<Chunk> {
    const chunk = await fetchChunk(name);
    fetched.push(chunk);
    return chunk;
  }
  const known = Promise.all((needs ?? (spec.exported ? [] : ['hand-written'])).map(fetchAndKeep));
  if (needs && !(rules || elements || serverOnly || translator)) {
    return { form: exportedForm({ ...spec }, await known, { maxRows }) as Form, fetched };
  }
  const [{ loadWith }] = await Promise.all([fetchLazy(['loadWith']), known]);
  const form = await loadWith(fetchAndKeep, spec, { rules, elements, serverOnly, translator, maxRows });
  return { form: form as Form, fetched };
}
