// How forms.js gets the code that only some forms need.
import type { FormOptions } from '../../forms/create-form.js';
import type { Form } from '../../forms/engine/form.js';
import { type Chunk, exportedForm } from '../../forms/load/exported-form.js';
import type { FetchedForm, SpecWithNeeds } from './any-form.js';
import type * as lazy from './lazy.js';

/** The build defines these: the package's version, and the folder of chunks beside forms.js. */
declare const XNODE_VERSION: string;
declare const XNODE_CHUNKS: string;

export type Lazy = typeof lazy;

export type { SpecWithNeeds };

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

/** Makes a spec's form. The names in its `needs` are only good for the version that wrote them. */
export async function fetchForm(spec: SpecWithNeeds, options: FormOptions): Promise<FetchedForm> {
  const needs = spec.page?.version === XNODE_VERSION ? spec.needs : undefined;
  const isPlain = needs && !(options.rules || options.elements || options.serverOnly || options.translator);
  const [longerWay, ...fetched] = await Promise.all([
    isPlain ? undefined : fetchChunk('fetchAnyForm'),
    ...(needs ?? (spec.exported ? [] : ['hand-written'])).map(fetchChunk),
  ]);
  if (longerWay) return longerWay.fetchAnyForm(spec, options, { version: XNODE_VERSION, fetchChunk, fetched });
  return { form: exportedForm({ ...spec }, fetched, { maxRows: options.maxRows }) as Form, fetched };
}
