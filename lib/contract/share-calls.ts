import { responseNotComplete, XException } from '../protocol/exception.js';
import { Deadline } from '../transport/deadline.js';

interface Flight<Result> {
  readonly result: Promise<Result>;
  readonly controller: AbortController;
  waiting: number;
}

/** Lets calls with the same key wait on one request, which is aborted only when all of them have been. */
export class SharedCalls<Result> {
  readonly #flights = new Map<string, Flight<Result>>();

  /** Joins the request in flight under `key`, or starts one. */
  async join(key: string, start: (signal: AbortSignal) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const caller = new Deadline(Infinity, signal);
    let flight: Flight<Result> | undefined;
    try {
      return await caller.run(() => {
        const controller = new AbortController();
        flight = this.#flights.get(key) ?? { result: start(controller.signal), controller, waiting: 0 };
        flight.waiting++;
        this.#flights.set(key, flight);
        return flight.result;
      });
    } catch (error) {
      if (!signal?.aborted) throw error;
      throw new XException('The call was aborted.', responseNotComplete, { kind: 'aborted', cause: signal.reason });
    } finally {
      caller.end();
      if (flight && --flight.waiting === 0) {
        if (this.#flights.get(key) === flight) this.#flights.delete(key);
        if (signal?.aborted) flight.controller.abort();
      }
    }
  }

  /** Keeps later calls from joining the requests that are in flight now. */
  close(): void {
    this.#flights.clear();
  }
}
