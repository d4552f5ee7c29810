import { drawConditionalForm } from './conditions.js';
import { dataFor } from './data.js';
import { drawForm } from './forms.js';
import { seededRandom } from './random.js';

const sloppinessOfEachCase = [0, 0.1, 0.3, 0.5, 0.9];

export const casesPerForm = sloppinessOfEachCase.length;

/**
 * One form with its data. With `build: 'array'` both sides read the spec. Any other `build` names a way in which PHP
 * makes objects of it, and we read their export.
 */
export function drawCases(seed, index) {
  const random = seededRandom(`${seed}/${index}`);
  const { spec, children } = (index % 10 === 9 ? drawConditionalForm : drawForm)(random);
  const build = random.chance(0.5)
    ? 'array'
    : random.pick(['factory', 'factory', 'prepared', 'provider', 'provider', 'afterwards', 'filter']);
  return { build, spec, inputs: sloppinessOfEachCase.map((sloppiness) => dataFor(random, children, sloppiness)) };
}
