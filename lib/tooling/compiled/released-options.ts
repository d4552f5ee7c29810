// The first compilers asked for Laminas's own result from these three filters by the option `isExported`.
import type { Filter } from '../../filters/types.js';
import type { Recipe } from '../../rules/definition.js';
import * as makers from './makers.generated.js';

const choosing =
  (laminas: Recipe['make'], corrected: Recipe['make']) =>
  ({ isExported, ...options }: { isExported?: boolean }, maker: unknown): Filter =>
    (isExported ? laminas : corrected)(options, maker) as Filter;

export const dataUnitFormatter = /* @__PURE__ */ choosing(makers.laminasDataUnitFormatter, makers.dataUnitFormatter);

export const inflectorOfRecipes = /* @__PURE__ */ choosing(makers.laminasInflector, makers.inflectorOfRecipes);

export const wordCamelCaseToSeparator = /* @__PURE__ */ choosing(
  makers.laminasCamelCaseToSeparator,
  makers.wordCamelCaseToSeparator,
);
