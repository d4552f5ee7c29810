import type { HandWritten } from '../reading.js';
import { adviceFor } from './advice.js';
import { checkElement, checkKeys } from './check-keys.js';
import { finishFilter } from './finish-filter.js';
import { readGroup } from './read-group.js';
import { warn } from './warnings.js';

/** All that the reader needs only for a spec that a person wrote. A page with an exporter's spec never loads it. */
export const handWritten: HandWritten = { adviceFor, checkElement, checkKeys, finishFilter, readGroup, warn };
