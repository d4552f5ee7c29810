/** How to import the entries of one of the reader's tables, by their keys. */
export type Loaders<Entry> = Readonly<Record<string, () => Promise<Entry>>>;
