/** What `data` itself holds under a key, so that `constructor` finds nothing inherited. */
export const ownValue = (data: unknown, key: string | number): unknown =>
  typeof data === 'object' && data && Object.hasOwn(data, key) ? (data as Record<string, unknown>)[key] : undefined;
