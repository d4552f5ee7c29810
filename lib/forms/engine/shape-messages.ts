import type { Fail } from '../../validators/reporter.js';

/** The issues that a form finds in the shape of its data, which no validator covers. */
export const shapeMessages = {
  notScalar: 'Enter a single value.',
  notArray: 'This was sent in the wrong form.',
  forbiddenKey: 'This was sent with a name that is not allowed.',
  tooManyRows: 'Use at most %max% entries.',
  tooManyRows_one: 'Use at most %max% entry.',
  unreadable: 'This could not be read. Try another.',
  tooMuchData: 'This is more than the form can take.',
};

/** Gives the issue for a fault in the shape of the data. */
export type FailShape = Fail<keyof typeof shapeMessages>;
