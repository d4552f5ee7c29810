import type { ElementType } from '../spec/element-type.js';
import { formattedDate } from './date-rules.js';

/** A date and time with an offset. Its steps are minutes. */
export const dateTime: ElementType = /* @__PURE__ */ formattedDate('datetime', 'Y-m-d\\TH:iP', { unit: 'PT#M' });
