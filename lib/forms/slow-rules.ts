/** Set only while `withoutSlowRules` runs, which never waits, so no other call can see it. */
let onSkip: (() => void) | undefined;

/** Runs `judge` without the rules that are known to be asynchronous, and calls `skipped` for each one passed over. */
export function withoutSlowRules<Result>(judge: () => Result, skipped: () => void): Result {
  onSkip = skipped;
  try {
    return judge();
  } finally {
    onSkip = undefined;
  }
}

/**
 * Lets `withoutSlowRules` pass over a rule, which then answers with `standIn()`. The rule is known to be asynchronous
 * if `source` is an `async` function, or once it has returned a promise.
 */
export function skippable<Context, Answer>(
  rule: (value: unknown, context?: Context) => Answer,
  source: unknown,
  standIn: () => Answer,
): (value: unknown, context?: Context) => Answer {
  let isSlow = Object(source)[Symbol.toStringTag] === 'AsyncFunction';
  return (value, context) => {
    if (isSlow && onSkip) {
      onSkip();
      return standIn();
    }
    const answer = rule(value, context);
    isSlow ||= answer instanceof Promise;
    return answer;
  };
}
