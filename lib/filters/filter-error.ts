/** Why data could not be filtered. */
export type FilterErrorCode =
  /** It is damaged, cut short, or not in the format at all. */
  | 'corrupt'
  /** It unpacks to more than `maxBytes`. */
  | 'tooLarge'
  /** The key is wrong, or the encrypted data was changed. The two can't be told apart. */
  | 'notAuthentic'
  /** It is not UTF-8, and text was asked for. */
  | 'notText'
  /** It may be sound, but this filter can't take it. */
  | 'unsupported';

const kinds = {
  corrupt: 'corrupt',
  tooLarge: 'too-large',
  notAuthentic: 'not-authentic',
  notText: 'not-text',
  unsupported: 'unsupported',
} as const;

/** What the compression, encryption and file filters reject with. A bad option is a `TypeError` instead. */
export class FilterError extends Error {
  override readonly name = 'FilterError';
  /** The kind of failure, for code to act on. */
  readonly kind: (typeof kinds)[FilterErrorCode];
  /** The same as `kind`, in camelCase. */
  readonly code: FilterErrorCode;

  constructor(code: FilterErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kinds[code];
    this.code = code;
  }
}
