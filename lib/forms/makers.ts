// Every function of lib/forms that a plan may refer to, unless its spec holds functions of the user's.
export { blankForNaN } from './elements/blank-for-nan.js';
export { tickFromFramework, ticksFromFramework } from './elements/boxes-from-framework.js';
export { dateFromFramework } from './elements/date-from-framework.js';
export { isEnglishFloat } from './elements/is-english-float.js';
export { partsFromFramework } from './elements/parts-from-framework.js';
export { unselected } from './elements/unselected.js';
export { breakOnFailure } from './engine/break-on-failure.js';
export { checkFiles } from './engine/check-files.js';
export { checkGroup } from './engine/check-group.js';
export { checkList } from './engine/check-list.js';
export { checkRows } from './engine/check-rows.js';
export { checkValue } from './engine/check-value.js';
export { firstFault } from './engine/first-fault.js';
export { fixedIssue } from './engine/fixed-issue.js';
export { lastOfEachCode } from './engine/last-of-each-code.js';
export { numberAsText } from './engine/number-as-text.js';
export { specialNaming } from './engine/special-naming.js';
export { fromOwnFactory } from './spec/own-rules.js';
