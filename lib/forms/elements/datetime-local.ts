import type { ElementType } from '../spec/element-type.js';
import { formattedDate } from './date-rules.js';

/** A date and time without an offset. Its steps are minutes. */
export const dateTimeLocal: ElementType = /* @__PURE__ */ formattedDate('datetime-local', 'Y-m-d\\TH:i', {
  unit: 'PT#M',
});
