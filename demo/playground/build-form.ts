import { compileForm } from 'xnode-sdk/compile';
import type { FormSpec } from 'xnode-sdk/forms';
import { loadForm } from 'xnode-sdk/forms/load';

export async function buildForm(spec: FormSpec) {
  const form = await loadForm(spec); // fetches only the rules that it names
  const module = compileForm(spec); // what a bundler would get instead
  return { form, module };
}
