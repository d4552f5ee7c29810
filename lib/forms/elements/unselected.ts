import type { Filter } from '../../filters/types.js';

/** The filter of a multiple select, which reads its hidden input's value as no choice. */
export const unselected =
  ({ value: none }: { value?: unknown }): Filter =>
  (value) =>
    value === none ? [] : value;
