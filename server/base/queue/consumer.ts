import { Alarm } from '../alarm.ts';
import type { Log } from '../log.ts';
import type { Signals } from '../signals.ts';
import { jobTopic, type Claim, type JobKind, type Queue } from './queue.ts';

const pollMs = 500;

export interface ConsumerOptions {
  kind: JobKind;
  /** Jobs in hand at once. */
  slots: number;
  /** How many of them may be one user's, so that nobody's slow programs fill every sandbox. */
  slotsPerUser: number;
  /** Awaited before each job is taken. */
  beforeEach?: () => Promise<void>;
  /** Resolves to whether it finished the job. */
  handle: (claim: Claim) => Promise<boolean>;
}

/** Works on jobs until the process begins to stop, and resolves when those in hand are done. */
export async function consume(
  { queue, signals, stopping, log }: { queue: Queue; signals: Signals; stopping: AbortSignal; log: Log },
  options: ConsumerOptions,
): Promise<void> {
  const { kind, slots, slotsPerUser, beforeEach, handle } = options;
  const inHand = new Set<Claim>();
  const alarm = new Alarm();
  const stopListening = signals.listen(jobTopic(kind), alarm.ring);
  stopping.addEventListener('abort', alarm.ring);

  function busyUserIds(): number[] {
    const byUser = Map.groupBy(inHand, (claim) => claim.userId);
    return [...byUser].filter(([, claims]) => claims.length >= slotsPerUser).map(([userId]) => userId);
  }

  async function work(claim: Claim): Promise<void> {
    inHand.add(claim);
    let finished = false;
    try {
      finished = await handle(claim);
    } catch (err) {
      log.error({ err, kind, submissionId: claim.submissionId }, 'a job failed, and will be tried again');
    }
    await claim.release(finished);
    inHand.delete(claim);
    alarm.ring();
  }

  async function nextClaim(): Promise<Claim | undefined> {
    await beforeEach?.();
    return queue.claim(kind, busyUserIds()).catch((err: unknown) => {
      log.warn({ err, kind }, 'the queue could not be read');
      return undefined;
    });
  }

  while (!stopping.aborted) {
    const claim = inHand.size < slots ? await nextClaim() : undefined;
    if (claim) void work(claim);
    else await alarm.sleep(pollMs);
  }
  stopListening();
  while (inHand.size > 0) await alarm.sleep(pollMs);
}
