import { nearMiss } from '../../options/spelling.js';
import { optionNames } from './script-options.js';

/** A script tag has other tools' attributes too, so only a near miss is taken for a mistake. */
export function warnOfMistypedOptions(options: object): void {
  for (const name of Object.keys(options)) {
    const meant = nearMiss(name, optionNames);
    if (meant) console.warn(`forms.js has no option "${name}", and ignores it. Did you mean "${meant}"?`);
  }
}
