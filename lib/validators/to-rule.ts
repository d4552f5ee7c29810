import type { StandardSchemaV1 } from '@standard-schema/spec';
import { passed } from './reporter.js';
import type { Issue, Issues, Rule } from './types.js';

function checked(issues: unknown): Issues {
  if (Array.isArray(issues)) return issues;
  throw new TypeError('A rule must return an array of { code, message }. Wrap a true-or-false test in callback().');
}

const fromResult = ({ issues }: StandardSchemaV1.Result<unknown>): Issues =>
  issues?.map((issue) => ({ code: (issue as Partial<Issue>).code ?? 'invalid', message: issue.message })) ?? passed;

/**
 * One of our validators, a user's function or any Standard Schema, as a rule. A function that returns anything but
 * issues throws, because `false` would otherwise pass as "no issues".
 */
export function toRule(source: Rule | StandardSchemaV1): Rule {
  const schema = (source as Partial<StandardSchemaV1>)['~standard'];
  // ArkType's schemas are functions too, so being callable doesn't make one a rule.
  if (typeof source === 'function' && schema?.vendor === 'xnode-sdk') return source as Rule;
  const read = (schema ? fromResult : checked) as (answer: unknown) => Issues;
  return (value, context) => {
    const answer = schema ? schema.validate(value) : (source as Rule)(value, context);
    return answer instanceof Promise ? answer.then(read) : read(answer);
  };
}
