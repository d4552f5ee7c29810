import { responseNotComplete } from '../protocol/codes.js';
import { XException } from '../protocol/exception.js';

type Share<Result> = (
  key: string,
  start: (signal: AbortSignal) => Promise<Result>,
  signal?: AbortSignal,
) => Promise<Result>;

/** Lets calls with the same key wait on one request, which is aborted only when all of them have been. */
export function shareCalls<Result>(): Share<Result> {
  const flights = new Map<string, { result: Promise<Result>; controller: AbortController; waiting: number }>();

  return (key, start, signal) =>
    new Promise((resolve, reject) => {
      const aborted = (): XException =>
        new XException('The call was aborted.', responseNotComplete, { kind: 'aborted', cause: signal?.reason });
      if (signal?.aborted) throw aborted();

      const controller = new AbortController();
      const flight = flights.get(key) ?? { result: start(controller.signal), controller, waiting: 0 };
      const forget = (): unknown => flights.get(key) === flight && flights.delete(key);
      const leave = (): void => {
        reject(aborted());
        if (--flight.waiting > 0) return;
        forget();
        flight.controller.abort();
      };
      flights.set(key, flight);
      flight.waiting++;
      signal?.addEventListener('abort', leave);
      flight.result
        .finally(() => {
          forget();
          signal?.removeEventListener('abort', leave);
        })
        .then(resolve, reject);
    });
}
