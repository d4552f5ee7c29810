import type { ElementType } from '../spec/element-type.js';
import { formattedDate } from './date-rules.js';

/** A time of day. Its steps are seconds, 60 by default. */
export const time: ElementType = /* @__PURE__ */ formattedDate('time', 'H:i:s', { unit: 'PT#S', count: 60 });
