// How dist/browser is cut into files. Small modules compress far better together, so those that come together are joined.
const elements = (...names) => names.map((name) => `forms/elements/${name}.ts`);

/**
 * The starts of paths in lib. A module goes into the first group that names or imports it. One of no group gets a chunk
 * of its own. Every form fetches `core`, so it holds only what most forms need.
 */
const groups = {
  core: [
    'forms/load/make-form.ts',
    'dom/script/binder.ts',
    ...elements('text', 'textarea', 'password', 'hidden', 'search', 'submit', 'reset', 'button', 'image'),
    ...elements('email', 'number', 'tel', 'csrf', 'captcha'),
    'filters/everyday-filters.ts',
    'validators/text/string-length.ts',
    'validators/comparison/identical.ts',
  ],
  'hand-written': ['forms/spec/hand-written/'],
  patterns: ['validators/text/regex.ts'],
  choices: elements('checkbox', 'multi-checkbox', 'radio', 'select', 'unselected'),
  rows: [...elements('collection'), 'dom/parts/rows/'],
  lists: ['forms/spec/inputs/array-input.ts'],
  uris: [...elements('url'), 'validators/internet/ip.ts'],
  hosts: ['validators/internet/email-address.ts'],
  dates: [...elements('date', 'datetime', 'datetime-local', 'time', 'week', 'month'), 'dom/parts/dates.ts'],
  'date-selects': [
    ...elements('date-select', 'date-time-select', 'month-select'),
    'dom/parts/date-selects.ts',
    'filters/tables/date-select-filters.ts',
  ],
  files: [
    ...elements('file'),
    'dom/parts/slow-rules.ts',
    ...['count', 'extension', 'size'].map((name) => `validators/file/${name}.ts`),
  ],
};

export const chunkGroups = Object.entries(groups).map(([name, starts], index, all) => ({
  name,
  priority: all.length - index,
  // The copies inside forms.js have a query.
  test: (id) => !id.includes('?') && starts.some((start) => id.replaceAll('\\', '/').includes(`/lib/${start}`)),
}));
