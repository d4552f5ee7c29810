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
    ...elements('text', 'textarea', 'password', 'hidden', 'search', 'submit', 'reset', 'button', 'image'),
    'filters/tables/trim-filters.ts',
    ...validators('text', 'not-empty', 'string-length'),
    ...validators('comparison', 'identical', 'greater-than', 'less-than', 'step'),
  ],
  // What unrelated groups have in common. In the first of them, it would make the others fetch that whole group.
  shared: [
    ...elements('shape-rule', 'trimmed-input'),
    'forms/engine/each-item.ts',
    'forms/engine/validate-quickly.ts',
    'filters/exported-option.ts',
    'filters/text-filter.ts',
    'validators/nested-rule.ts',
  ],
  'hand-written': ['forms/spec/hand-written/hand-written.ts', 'forms/load/suggest-rule.ts'],
  conversions: ['filters/everyday-filters.ts', ...validators('text', 'digits')],
  patterns: validators('text', 'regex'),
  explode: validators('structure', 'explode'),
  choices: [
    ...elements('checkbox', 'multi-checkbox', 'radio', 'select', 'unselected'),
    ...validators('comparison', 'in-array'),
  ],
  'typed-elements': elements('email', 'number', 'csrf', 'captcha'),
  rows: [...elements('collection'), 'forms/spec/inputs/collection-input.ts', 'dom/parts/rows/rows.ts'],
  lists: ['forms/spec/inputs/array-input.ts'],
  uris: [...elements('url'), ...validators('internet', 'uri', 'ip'), 'uri/host-kind.ts'],
  hosts: validators('internet', 'email-address', 'hostname'),
  dates: [
    ...elements('date', 'datetime', 'datetime-local', 'time', 'week', 'month'),
    ...validators('dates', 'date', 'date-step'),
    'dom/parts/dates.ts',
    'dom/parts/existing-page/browser-dates.ts',
  ],
  'date-selects': [
    ...elements('date-select', 'date-time-select', 'month-select'),
    'dom/parts/date-selects.ts',
    'filters/tables/date-select-filters.ts',
  ],
  steps: ['dom/parts/steps/steps.ts', 'dom/parts/steps/validate-step.ts'],
  files: [
    ...elements('file'),
    'forms/spec/inputs/file-input.ts',
    'dom/parts/slow-rules.ts',
    ...validators('file', 'count', 'extension', 'size', 'upload-file'),
  ],
};
