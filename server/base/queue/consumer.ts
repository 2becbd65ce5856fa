import { Alarm } from '../alarm.ts';
import type { Log } from '../log.ts';
import type { Signals } from '../signals.ts';
import { jobTopic, type Claim, type JobKind, type Queue } from './queue.ts';

const pollMs = 500;

interface Needs {
  queue: Queue;
  signals: Signals;
  stopping: AbortSignal;
  log: Log;
}

export interface ConsumerOptions {
  kind: JobKind;
  /** Jobs in hand at once. */
  slots: number;
  /** How many of them may be one user's, so that nobody's slow programs fill every sandbox. */
  slotsPerUser: number;
  /** Awaited before each job is taken. */
  beforeEach?: () => Promise<void>;
  /** Asked before each job is taken. Jobs of a later rank are left for now. */
  lastRank?: () => number | undefined;
  /** Resolves to whether it finished the job. */
  handle: (claim: Claim) => Promise<boolean>;
}

export class Consumer {
  readonly #needs: Needs;
  readonly #options: ConsumerOptions;
  readonly #inHand = new Set<Claim>();
  readonly #alarm = new Alarm();
  #backlogSince: number | undefined;

  constructor(needs: Needs, options: ConsumerOptions) {
    this.#needs = needs;
    this.#options = options;
  }

  get busySlots(): number {
    return this.#inHand.size;
  }

  get isFull(): boolean {
    return this.busySlots >= this.#options.slots;
  }

  /** For how long there has been another job whenever a slot came free. */
  get backlogMs(): number {
    return this.#backlogSince === undefined ? 0 : performance.now() - this.#backlogSince;
  }

  /** Works on jobs until the process begins to stop, and resolves when those in hand are done. */
  async run(): Promise<void> {
    const { signals, stopping } = this.#needs;
    const stopListening = signals.listen(jobTopic(this.#options.kind), this.#alarm.ring);
    stopping.addEventListener('abort', this.#alarm.ring);
    while (!stopping.aborted) {
      const wasFull = this.isFull;
      const claim = wasFull ? undefined : await this.#nextClaim();
      if (wasFull) this.#backlogSince ??= performance.now();
      else if (!claim) this.#backlogSince = undefined;
      if (claim) void this.#work(claim);
      else await this.#alarm.sleep(pollMs);
    }
    stopListening();
    while (this.busySlots > 0) await this.#alarm.sleep(pollMs);
  }

  #busyUserIds(): number[] {
    const byUser = [...Map.groupBy(this.#inHand, (claim) => claim.userId)];
    return byUser.filter(([, claims]) => claims.length >= this.#options.slotsPerUser).map(([id]) => id);
  }

  async #nextClaim(): Promise<Claim | undefined> {
    const { kind, beforeEach, lastRank } = this.#options;
    await beforeEach?.();
    return this.#needs.queue.claim(kind, this.#busyUserIds(), lastRank?.()).catch((err: unknown) => {
      this.#needs.log.warn({ err, kind }, 'the queue could not be read');
      return undefined;
    });
  }

  async #work(claim: Claim): Promise<void> {
    const { kind, handle } = this.#options;
    this.#inHand.add(claim);
    let finished = false;
    try {
      finished = await handle(claim);
    } catch (err) {
      this.#needs.log.error(
        { err, kind, submissionId: claim.submissionId },
        'a job failed, and will be tried again',
      );
    }
    await claim.release(finished);
    this.#inHand.delete(claim);
    this.#alarm.ring();
  }
}
