/** Whether a value is yet to come. Most are text, for which the first test is far quicker than the second. */
export const isPending = <Value>(value: Value | Promise<Value>): value is Promise<Value> =>
  typeof value === 'object' && value instanceof Promise;

/** Passes a value to `next`: at once if it is there, and otherwise when it comes. */
export const when = <Value, Next>(
  value: Value | Promise<Value>,
  next: (value: Value) => Next | Promise<Next>,
): Next | Promise<Next> => (isPending(value) ? value.then(next) : next(value));

/** As `when`, for a list. */
export const whenAll = <Value, Next>(
  values: (Value | Promise<Value>)[],
  next: (values: Value[]) => Next | Promise<Next>,
): Next | Promise<Next> => (values.some(isPending) ? Promise.all(values).then(next) : next(values as Value[]));
