import type { ElementType } from '../spec/element-type.js';
import { formattedDate } from './date-rules.js';

/** A date. Its steps are days. */
export const date: ElementType = /* @__PURE__ */ formattedDate('date', 'Y-m-d', { unit: 'P#D' });
