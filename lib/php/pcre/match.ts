import { toBytes } from '../bytes.js';
import { scan } from './scanner.js';
import { translate } from './translate.js';

/**
 * `preg_match` for one pattern, written with its delimiters and flags: `pregMatcher('/^\d+$/D')('12')`.
 * A text that exhausts the engine's stack gives `undefined`, where PHP gives `false` instead of 0.
 *
 * @throws SyntaxError naming the construct, when the pattern is malformed or can't be translated faithfully.
 */
export function pregMatcher(pattern: string): (text: string) => boolean | undefined {
  const scanner = scan(pattern);
  const { regExp } = translate(scanner);
  return (text) => {
    try {
      regExp.lastIndex = 0;
      return regExp.test(scanner.unicode ? text : toBytes(text));
    } catch {
      return undefined;
    }
  };
}
