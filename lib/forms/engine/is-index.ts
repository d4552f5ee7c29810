/** Whether PHP takes a key for a position in a list. */
export const isIndex = (key: string): boolean => /^(0|[1-9]\d{0,14})$/.test(key);

/** A key as a path holds it: a row's index is a number. */
export const toKey = (key: string): string | number => (isIndex(key) ? +key : key);
