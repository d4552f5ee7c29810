// What compiled forms import, as `xnode-sdk/compiled/v1`. It is not for programs to use.
//
// Users commit compiled modules, so each name here keeps working with the options that released compilers wrote for it.
// A change that can't keep that promise goes into a `v2`, and this module then throws an error that says to compile again.
export * from '../../dom/compiled.js';
export { formFromPlan, standardForm } from '../../forms/engine/form-from-plan.js';
export * from '../../forms/makers.js';
export { acceptsAll } from '../../validators/nested-rule.js';
export { fillLikeLaminas } from '../../validators/server-messages.js';
export * from './makers.generated.js';
export { dataUnitFormatter, inflectorOfRecipes, wordCamelCaseToSeparator } from './released-options.js';
export { suppliedFilter, suppliedValidator } from './supplied-rules.js';
export { unconfiguredForm } from './unconfigured-form.js';
