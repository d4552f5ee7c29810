// How dist/browser is cut into files. Small modules compress far better together, so those that come together are joined.
const elements = (...names) => names.map((name) => `forms/elements/${name}.ts`);
const validators = (folder, ...names) => names.map((name) => `validators/${folder}/${name}.ts`);

/**
 * Modules of lib, by chunk. One that isn't listed goes into the first group that needs it, or else gets a chunk of its
 * own. Every form fetches `core`, so it holds only what most forms need.
 */
export const groups = {
  core: [
    'forms/load/make-form.ts',
    'dom/script/binder.ts',
    ...elements('plain-inputs'),
    'filters/text/string-trim.ts',
    ...validators('text', 'not-empty', 'string-length'),
    ...validators('comparison', 'identical', 'greater-than', 'less-than', 'step'),
  ],
  // What unrelated groups have in common. In the first of them, it would make the others fetch that whole group.
  shared: [...elements('implied-input', 'rows-and-files'), 'filters/text-filter.ts', 'validators/nested-rule.ts'],
  'hand-written': ['forms/spec/hand-written/read-hand-written.ts', 'forms/load/suggest-rule.ts'],
  conversions: [
    'filters/values/conversions.ts',
    'filters/text/characters.ts',
    'filters/text/letter-case.ts',
    ...validators('text', 'digits'),
  ],
  patterns: validators('text', 'regex'),
  explode: validators('structure', 'explode'),
  choices: [...elements('choices'), ...validators('comparison', 'in-array')],
  'typed-elements': elements('text-formats', 'numbers'),
  rows: ['dom/parts/rows/rows.ts'],
  uris: [...validators('internet', 'uri', 'ip'), 'uri/host-kind.ts'],
  hosts: validators('internet', 'email-address', 'hostname'),
  dates: [
    ...elements('dates'),
    ...validators('dates', 'date', 'date-step'),
    'dom/parts/dates.ts',
    'dom/parts/existing-page/browser-dates.ts',
  ],
  'date-selects': [...elements('date-selects'), 'dom/parts/date-selects.ts', 'filters/dates/selects.ts'],
  steps: ['dom/parts/steps/steps.ts', 'dom/parts/steps/validate-step.ts'],
  files: ['dom/parts/slow-rules.ts', ...validators('file', 'count', 'extension', 'size', 'upload-file')],
};
