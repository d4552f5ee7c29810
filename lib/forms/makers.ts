// Every function of lib/forms that a plan may refer to, unless its spec holds functions of the user's.

export { tickFromFramework, ticksFromFramework, unselected } from './elements/choices.js';
export { dateFromFramework, partsFromFramework } from './elements/dates-from-framework.js';
export { blankForNaN, isEnglishFloat } from './elements/numbers.js';
export { asAdvice, withAdvice } from './engine/advice.js';
export { firstFault, fixedIssue, lastOfEachCode } from './engine/chains.js';
export { breakOnFailure, checkGroup } from './engine/check-group.js';
export { checkFiles, checkList } from './engine/check-items.js';
export { checkRows } from './engine/check-rows.js';
export { checkValue } from './engine/check-value.js';
export { numberAsText } from './engine/form-from-plan.js';
export { specialNaming } from './engine/naming.js';
export { fromOwnFactory } from './spec/own-rules.js';
