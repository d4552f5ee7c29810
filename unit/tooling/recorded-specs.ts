import { asPageData } from '../laminas/agreement.js';
import { readJson, recordedForms } from '../laminas/recorded-forms.js';
import { vectors } from '../support/vectors.js';

/** A recorded rule as the only one of a form. */
function ruleAsForm(chain: string, { name, options, cases }) {
  const input = { continue_if_empty: true, [chain]: [{ name, options }] };
  return { spec: { input_filter: { value: input } }, inputs: cases.map((each) => ({ value: asPageData(each.input) })) };
}

function fromVectors(file: string, defaultKind: string) {
  return vectors(file).map((group, index) => {
    const { kind = defaultKind, spec, only, cases } = group;
    const form =
      kind === 'form' ? { spec, only, inputs: cases.map(({ input }) => input) } : ruleAsForm(`${kind}s`, group);
    return { title: `${file} ${index} ${group.title ?? group.name ?? ''}`, ...form };
  });
}

/** Every spec that was recorded or exported, with the data that was sent to it. */
export const recordedSpecs = [
  ...fromVectors('laminas-elements.json', 'form'),
  ...fromVectors('laminas-forms.json', 'form'),
  ...fromVectors('laminas-found.json', 'form'),
  ...fromVectors('laminas-more.json', 'form'),
  ...fromVectors('laminas-validators.json', 'validator'),
  ...fromVectors('laminas-filters.json', 'filter'),
  ...recordedForms.map(({ form, exportFile, cases }) => ({
    title: `the export of ${form}`,
    spec: readJson(exportFile),
    inputs: cases.map(({ input }) => asPageData(input)),
  })),
];
