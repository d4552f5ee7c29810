import { disagreement } from './compare.js';

const shapeCodes = ['notScalar', 'notArray', 'forbiddenKey'];

/** The documented difference that shows in the two answers alone, if one does. */
export function differenceInAnswers(given, ours, laminas) {
  if (!ours.issues) return undefined;
  if (given.build === 'array' && ours.issues.some(({ code }) => shapeCodes.includes(code)))
    return 'data of the wrong shape is refused';
  const blamesRowZero = ({ name, code }) => code === 'isEmpty' && laminas.errors?.[`${name}[0]`]?.includes('isEmpty');
  const issues = ours.issues.map((issue) => (blamesRowZero(issue) ? { ...issue, name: `${issue.name}[0]` } : issue));
  if (!disagreement(given, { ...ours, issues }, laminas)) return 'a required collection without rows is blamed itself';
  return undefined;
}

/** The documented difference that a shrunk case is an example of, if it is one. */
export function differenceInSmallCase() {
  return undefined;
}
