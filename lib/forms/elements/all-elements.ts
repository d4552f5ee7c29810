import { commonElements } from './common-elements.js';
import { dateSelect, dateTimeSelect, monthSelect } from './date-selects.js';

const everyElement = () => ({ ...commonElements, dateSelect, dateTimeSelect, monthSelect });

/** Every element by its Laminas name. It is marked pure so that bundlers drop it where it goes unused. */
export const allElements = /* @__PURE__ */ everyElement();
