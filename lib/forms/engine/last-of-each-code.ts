import type { Issues } from '../../validators/types.js';

/** Laminas keeps a field's messages by code, so a later rule's replaces an earlier one's. */
export const lastOfEachCode = (issues: Issues): Issues => [
  ...new Map(issues.map((issue) => [issue.code, issue])).values(),
];
