import type { Request, RequestHandler } from 'express';

const lookEveryMs = 100;
/** Up to here, a request is taken to have arrived when it is read. */
const usualDelayMs = 3 * lookEveryMs;
/** So that keeping the server busy cannot stop the clock. */
const longestCreditMs = 30_000;

/** Setting the system's clock does not move this one, and so is not taken for a stall. */
const steadyMs = (): number => Number(process.hrtime.bigint() / 1_000_000n);

/**
 * A request that comes during a stall is read only after it. So it is dated to when this process last had nothing
 * to do, which is the earliest that it can have come.
 */
class ArrivalClock {
  #idle = performance.nodeTiming.idleTime;
  #lookedAt = steadyMs();
  #caughtUpAt = this.#lookedAt;
  #latest = 0;

  readonly look = (): void => {
    const idle = performance.nodeTiming.idleTime;
    if (idle > this.#idle) this.#caughtUpAt = this.#lookedAt;
    this.#idle = idle;
    this.#lookedAt = steadyMs();
  };

  now(): Date {
    this.look();
    const [readAt, behindMs] = [Date.now(), this.#lookedAt - this.#caughtUpAt];
    const time = readAt - (behindMs > usualDelayMs ? Math.min(behindMs, longestCreditMs) : 0);
    // A later request is never dated before an earlier one, unless the system's clock was put back.
    this.#latest = Math.min(readAt, Math.max(this.#latest, time));
    return new Date(this.#latest);
  }
}

const arrivals = new WeakMap<Request, Date>();

/** A request has arrived with its last byte: else one could be begun before a deadline, and written after it. */
export function dateArrivals(stopping: AbortSignal): RequestHandler {
  const clock = new ArrivalClock();
  const timer = setInterval(clock.look, lookEveryMs).unref();
  stopping.addEventListener('abort', () => clearInterval(timer));
  return (request, _response, next) => {
    const date = (): void => void arrivals.set(request, clock.now());
    date();
    request.once('end', date);
    // A body that came with its headers may be read much later, after a wait for the database.
    setImmediate(() => request.complete && request.off('end', date));
    next();
  };
}

export function arrivalOf(request: Request): Date {
  return arrivals.get(request) ?? new Date();
}
