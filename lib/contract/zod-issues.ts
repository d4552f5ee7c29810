import type { $ZodIssue } from 'zod/v4/core';
import type { XIssue } from '../protocol/exception.js';
import { issueAt } from '../protocol/issues.js';

/** One of zod's issues as one of ours, under the path `base`. */
export function fromZodIssue(issue: $ZodIssue, base: XIssue['path']): XIssue {
  // zod/mini has no other message until the application loads a locale.
  const expectation = issue.message === 'Invalid input' && expectationOf(issue);
  const path = [...base, ...(issue.path as (string | number)[])];
  return issueAt(path, issue.code, expectation ? `Expected ${expectation}.` : issue.message);
}

function expectationOf(issue: $ZodIssue): string | undefined {
  const unit = 'origin' in issue && (issue.origin === 'string' ? ' characters' : issue.origin === 'array' && ' items');
  switch (issue.code) {
    case 'invalid_type':
      return `the type ${issue.expected}`;
    case 'invalid_union': {
      const types = issue.errors.map(
        ([first]) => first?.code === 'invalid_type' && first.path.length === 0 && first.expected,
      );
      return types.length > 0 && types.every(Boolean) ? `the type ${types.join(' or ')}` : undefined;
    }
    case 'too_small':
      return `${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}${unit || ''}`;
    case 'too_big':
      return `${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}${unit || ''}`;
    case 'invalid_format':
      return `the format ${issue.format}`;
    case 'invalid_value':
      return `one of ${issue.values.join(', ')}`;
    case 'not_multiple_of':
      return `a multiple of ${issue.divisor}`;
    case 'unrecognized_keys':
      return `no key ${issue.keys.join(', ')}`;
    default:
      return undefined;
  }
}
