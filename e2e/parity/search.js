import { disagreement, ourAnswers } from './compare.js';
import { differenceInAnswers, differenceInSmallCase } from './differences.js';
import { casesPerForm, drawCases } from './generate/cases.js';
import { startLaminas } from './laminas.js';
import { shrink } from './shrink.js';

/** Puts a form's inputs to both sides. Each outcome has a `kind` of disagreement, or none. */
async function outcomesOf(server, { build, spec, inputs }) {
  const { export: exported, exportError, answers } = await server.ask({ build, spec, inputs });
  const ourSide = exportError ? inputs.map(() => ({ threw: exportError })) : ourAnswers(exported ?? spec, inputs);
  return inputs.map((input, index) => {
    const [given, ours, laminas] = [{ build, spec, input }, ourSide[index], answers[index]];
    const kind = laminas.threw === undefined ? disagreement(given, ours, laminas) : undefined;
    return { given, exported, ours, laminas, kind, difference: kind && differenceInAnswers(given, ours, laminas) };
  });
}

/** The end of an error's message, which doesn't say where in the spec it was. */
const causeOf = ({ ours }) => ours.threw?.slice(-30);

async function shrunk(server, outcome) {
  const outcomeOf = async ({ input, ...form }) => (await outcomesOf(server, { ...form, inputs: [input] }))[0];
  const smallest = await shrink(outcome.given, async (candidate) => {
    const other = await outcomeOf(candidate);
    // Blaming other controls is, once the rest is cut away, refusing or accepting.
    const isSameKind =
      other.kind === outcome.kind || (outcome.kind === 'controls' && /refused|accepted/.test(other.kind));
    return isSameKind && !other.difference && causeOf(other) === causeOf(outcome);
  });
  return outcomeOf(smallest);
}

/**
 * Compares `count` generated cases with Laminas. It gives the counts, and each disagreement that is no documented
 * difference, shrunk. `onFinding` gets those as they turn up.
 */
export async function searchForDisagreements({ seed, count, onFinding }) {
  const server = startLaminas();
  const report = {
    cases: 0,
    laminasThrew: 0,
    agreed: 0,
    agreedValid: 0,
    agreedBesideServerRules: 0,
    documented: {},
    findings: [],
  };
  try {
    for (let index = 0; index * casesPerForm < count; index++) {
      for (const outcome of await outcomesOf(server, drawCases(seed, index))) {
        report.cases++;
        if (outcome.laminas.threw !== undefined) report.laminasThrew++;
        else if (!outcome.kind) {
          report.agreed++;
          if (outcome.laminas.values) report.agreedValid++;
          if (outcome.ours.serverOnly.length) report.agreedBesideServerRules++;
        } else {
          const small = outcome.difference ? outcome : await shrunk(server, outcome);
          const difference = outcome.difference ?? differenceInSmallCase(small);
          if (difference) report.documented[difference] = (report.documented[difference] ?? 0) + 1;
          else {
            report.findings.push(small);
            onFinding?.(small);
          }
        }
      }
    }
  } finally {
    server.stop();
  }
  return report;
}
