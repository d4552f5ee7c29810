import type { FilterDescription } from './filter-table.js';

/** What only the reader of specs adds to a filter's options. */
export interface ExportedOption {
  /** Set in an exported form, whose filters give what Laminas gives, even by an oversight of its own. */
  isExported?: boolean;
}

/** The `lower` of a filter that takes {@link ExportedOption}. */
export const tellingIfExported =
  (make: FilterDescription['make']): NonNullable<FilterDescription['lower']> =>
  (options, { isExported }) => ({ make, options: isExported ? { ...options, isExported } : options });
