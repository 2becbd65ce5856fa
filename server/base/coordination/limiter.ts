import { createHash } from 'node:crypto';
import { RateLimiterRes, type IRateLimiterOptions, type RateLimiterAbstract } from 'rate-limiter-flexible';
import { tooMany } from '../refusal.ts';

export interface RateLimit {
  /** What is counted, in the plural and in a user's words. It names the counter too. */
  what: string;
  count: number;
  seconds: number;
}

type CreateCounter = (options: IRateLimiterOptions) => RateLimiterAbstract;

/** Keys hold users' text, which may be of any length. */
const shorten = (key: string | number): string =>
  createHash('sha256').update(String(key)).digest('base64url');

export class Limiter {
  readonly #counters = new Map<string, RateLimiterAbstract>();
  readonly #create: CreateCounter;

  constructor(create: CreateCounter) {
    this.#create = create;
  }

  /** Counts one use, and throws a 429 past the limit. */
  async spend(limit: RateLimit, key: string | number): Promise<void> {
    try {
      await this.#counter(limit).consume(shorten(key));
    } catch (error) {
      throw error instanceof RateLimiterRes ? tooMany(limit.what, error.msBeforeNext) : error;
    }
  }

  async refund(limit: RateLimit, key: string | number): Promise<void> {
    await this.#counter(limit).reward(shorten(key));
  }

  #counter({ what, count, seconds }: RateLimit): RateLimiterAbstract {
    const counter =
      this.#counters.get(what) ?? this.#create({ keyPrefix: what, points: count, duration: seconds });
    this.#counters.set(what, counter);
    return counter;
  }
}
