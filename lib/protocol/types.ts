/** The number of an XHTTP type, as the `Arguments` and `Return` headers give it. */
export type XType = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** A value of any XHTTP type, as JavaScript holds it. */
export type XValue =
  null | boolean | number | bigint | string | unknown[] | Record<string, unknown> | Uint8Array | Date;

/** What a request asks of a node: to run an action, or to describe a service. */
export type XMode = 'perform' | 'version' | 'info' | 'schema';

/** How headers are named. `x-prefixed` is the dialect of 2011. */
export type XDialect = 'standard' | 'x-prefixed';

/** The name of each XHTTP type, by its number. */
export const typeNames = [
  'null',
  'boolean',
  'integer',
  'double',
  'string',
  'array',
  'struct',
  'lambda',
  'base64',
  'datetime',
] as const;

/** The type that a header, attribute or JSON value names, if it names one. */
export function parseType(text: unknown): XType | undefined {
  return /^\d$/.test(String(text)) ? (Number(text) as XType) : undefined;
}
