import { isChosenFile, isFile } from '../validators/file/is-file.js';
import { uploadFile } from '../validators/file/upload-file.js';
import { passed } from '../validators/reporter.js';
import { runRules } from '../validators/run-rules.js';
import type { Context } from '../validators/types.js';
import { type Chains, isBlank, untilFault } from './chains.js';
import type { Field } from './field.js';
import type { Outcome } from './field-node.js';
import type { Judging, NamedStep } from './make-rules.js';
import type { Input } from './read-input-filter.js';
import { when } from './when.js';

/** Laminas's FileInput: validators first, and filters only for files that pass. It has no fallback. */
export function fileJudge(
  { required }: Input,
  { filterEach, steps, refuseEmpty, skipsBlank }: Chains,
  holds: Field['holds'],
  { failShape, translator }: Judging,
): (raw: unknown, context: Context) => Outcome | Promise<Outcome> {
  const upload = steps.find(({ key }) => key === 'fileuploadfile')?.validator ?? uploadFile({ translator });
  const allSteps: NamedStep[] = [{ validator: upload, breakChainOnFailure: true }, ...steps];

  return (raw, context) => {
    if (raw === undefined) return { value: null, issues: required ? refuseEmpty(null) : passed };
    // React Hook Form hands over a FileList.
    const isList = typeof raw === 'object' && Symbol.iterator in Object(raw);
    const sent = (isList ? [...(raw as unknown[])] : [raw]).filter((item) =>
      isFile(item) ? isChosenFile(item) : !isBlank(item),
    );
    if (!sent.length) return when(skipsBlank ? passed : upload(null), (issues) => ({ value: null, issues }));
    const isMany = holds === 'files' || (holds === 'any' && isList);
    if (!isMany && sent.length > 1) return { value: raw, issues: failShape('notScalar') };

    const forThese = allSteps.map(({ key, validator, breakChainOnFailure }) => ({
      breakChainOnFailure,
      validator: () =>
        key === 'filecount' || key === 'filefilessize'
          ? validator(sent, context)
          : untilFault(sent, (file) => validator(file, context)),
    }));
    return when(runRules(forThese, null), (issues) => {
      const files = issues.length ? sent : filterEach(sent);
      return when(files, (cleaned) => ({ value: isMany ? cleaned : (cleaned as unknown[])[0], issues }));
    });
  };
}
