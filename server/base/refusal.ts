import { InputError } from '../../grader/shared/input-error.ts';

/** A request that is turned down, with its HTTP status. A plain InputError counts as a 400. */
export class Refusal extends InputError {
  override name = 'Refusal';
  readonly status: number;
  readonly retryAfterSeconds: number | undefined;

  constructor(status: number, message: string, retryAfterSeconds?: number) {
    super(message);
    this.status = status;
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** The one answer both for what does not exist and for what this user may not see. */
export function notFound(what = 'page'): Refusal {
  return new Refusal(404, `There is no such ${what}, or it is not open to you.`);
}

export function tooMany(what: string, waitMs: number): Refusal {
  const seconds = Math.max(1, Math.ceil(waitMs / 1000));
  const wait = seconds > 90 ? `${Math.ceil(seconds / 60)} minutes` : `${seconds} s`;
  return new Refusal(429, `That is too many ${what} in a short time. Try again in ${wait}.`, seconds);
}
