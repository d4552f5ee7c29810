/** Matches the modules of lib whose paths start with one of `starts`. The copies inside forms.js have a query. */
const under =
  (...starts) =>
  (id) =>
    !id.includes('?') && starts.some((start) => id.replaceAll('\\', '/').includes(`/lib/${start}`));

/** A module goes into the first group that names or imports it. Modules of no group get a chunk of their own. */
const groups = {
  core: under('forms/load/make-form.ts', 'dom/script/binder.ts'),
};

export const chunkGroups = Object.entries(groups).map(([name, test], index) => ({ name, test, priority: 100 - index }));
