import type { Issue, Rule } from '../../validators/types.js';

/** A rule that always gives one issue, whose text is used as it is. */
export const fixedIssue =
  ({ code, message }: Issue): Rule =>
  () => [{ code, message }];
