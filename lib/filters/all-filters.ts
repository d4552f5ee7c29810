import { everydayFilters } from './everyday-filters.js';

/** Every filter, by its Laminas short name. */
export const allFilters = { ...everydayFilters };
