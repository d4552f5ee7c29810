import { statusTexts } from '../protocol/statuses.js';

/** A request that reaches no action, with the status that says why. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Refuses with one of XHTTP's own statuses. */
export function refuseWith(status: 450 | 451 | 452 | 453 | 454 | 551): never {
  throw new Refusal(status, statusTexts[status] as string);
}
