// A validator gives Laminas's answer, and marks the places where that answer is an oversight of Laminas's. An exported form
// keeps the oversights, since its page must agree with its server. All other uses are corrected here.
import { type Fail, passed, type ReporterOptions } from './reporter.js';

const pass = () => passed;

/** Reports a fault that Laminas lets pass, such as `+5` for Alnum. */
export const overlooked = <Code extends string>({ isExported }: ReporterOptions, fail: Fail<Code>): Fail<Code> =>
  isExported ? pass : fail;

/** Reports a fault that Laminas finds where there is none, such as the ending `exe` in a file named `xexe`. */
export const misjudged = <Code extends string>({ isExported }: ReporterOptions, fail: Fail<Code>): Fail<Code> =>
  isExported ? fail : pass;
