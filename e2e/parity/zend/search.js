import { fileURLToPath } from 'node:url';
import { asPageData, disagreements, inAnyRow } from '../../../unit/laminas/agreement.js';
import { hasWholeZend, runPhp } from '../../zend/zend.js';
import { seededRandom } from '../generate/random.js';
import { generateJob } from './forms.js';

const answerFile = fileURLToPath(new URL('answer.php', import.meta.url));
const formsPerProcess = 200;

/**
 * Where getValues() is not nested as the controls are. It goes by a sub form's name though that is no array, and by a
 * `belongsTo` that render() overwrites. It has no group for a `belongsTo` whose elements are ignored.
 */
export const movesValues = ({ elements, subForms }) =>
  elements.some(({ type, options }) => options.belongsTo && (options.ignore || /submit|button|note/.test(type))) ||
  subForms.some(
    (inner) => !inner.isSubForm || inner.elements.some(({ options }) => options.belongsTo) || movesValues(inner),
  );

/** `length` generated forms from `start` on, each with its export and ZF1's answers. */
export function answerJobs(seed, start, length) {
  const jobs = Array.from({ length }, (_, index) =>
    generateJob(seededRandom(`${seed}/${start + index}`), hasWholeZend),
  );
  const answers = runPhp('return array_map(require $given[0], $given[1]);', [answerFile, jobs]);
  return answers.map((answer, index) => ({ ...answer, job: jobs[index] }));
}

/** The one difference that the manual lists: a control whose whole group wasn't sent may get a namesake's value. */
function isDocumented(difference, { input }, spec) {
  const path = /^misses (.*)/.exec(difference)?.[1].match(/[^[\]]+/g);
  const group = path?.slice(0, -1).reduce((data, key) => data?.[key], input);
  return !!path && !group && JSON.stringify(spec).includes('mayInherit');
}

/**
 * Compares about `count` generated cases with ZF1's answers. `load` makes a form of an export, and `onFinding` hears
 * of each case that disagrees. A case is a false refusal if ZF1 takes its data and the page doesn't.
 */
export async function search({ seed, count, load, onFinding }) {
  const counts = { compared: 0, valid: 0, threw: 0, setAside: 0, disagree: 0, falseRefusals: 0, wrongBlames: 0 };
  for (let start = 0; start < count / 5; start += formsPerProcess) {
    const length = Math.min(formsPerProcess, count / 5 - start);
    for (const { job, spec, cases = [] } of answerJobs(seed, start, length)) {
      const form = spec && (await load(spec));
      const serverOnly = form?.serverOnly.map(({ name }) => inAnyRow(name));
      const compared = cases.filter(({ threw }) => !threw);
      counts.threw += 5 - compared.length;
      for (const answer of compared) {
        const result = await form.validateAsync(asPageData(answer.input));
        const differences = disagreements(result, answer, { serverOnly }).filter(
          (text) => !(text.startsWith('gives the values') && movesValues(job.form)),
        );
        differences.push(...form.warnings.map(({ message }) => message));
        if (differences.length && differences.every((text) => isDocumented(text, answer, spec))) {
          counts.setAside++;
          continue;
        }
        counts.compared++;
        counts.valid += Number(!!answer.values);
        counts.disagree += Number(differences.length > 0);
        counts.falseRefusals += Number(differences.some((text) => text.startsWith('refuses')));
        counts.wrongBlames += Number(differences.some((text) => text.startsWith('blames')));
        if (differences.length) onFinding({ differences, answer, job: { ...job, values: undefined }, spec });
      }
    }
  }
  return counts;
}
