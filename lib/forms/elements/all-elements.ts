import { commonElements } from './common-elements.js';
import { dateSelect } from './date-select.js';
import { dateTimeSelect } from './date-time-select.js';
import { monthSelect } from './month-select.js';

const everyElement = () => ({ ...commonElements, dateSelect, dateTimeSelect, monthSelect });

/** Every element by its Laminas name. It is marked pure so that bundlers drop it where it goes unused. */
export const allElements = /* @__PURE__ */ everyElement();
