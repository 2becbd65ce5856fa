import type { Transaction } from '../store/store.ts';

/** First the score, then the feedback. */
export const jobKinds = ['grade', 'explain'] as const;

export type JobKind = (typeof jobKinds)[number];

export interface Job {
  submissionId: number;
  userId: number;
  /** Lower goes first; equals go in the order that they came. */
  rank: number;
}

/** Counted from here, a rank fits the databases' integers until 2094. */
const rankEpoch = Date.UTC(2026, 0);

/** The rank of a score that waits as if it had come that much later. So none is passed for ever, however long a rush lasts. */
export function scoreRank(cameAt: Date, secondsLater: number): number {
  return Math.floor((+cameAt - rankEpoch) / 1000) + secondsLater;
}

/** For work that staff bring in. There may be thousands, and students who are waiting for a score go first. */
export const bulkRank = (cameAt: Date): number => scoreRank(cameAt, 300);

export interface Claim extends Omit<Job, 'rank'> {
  /** Removes the job, in the transaction that stores its outcome. */
  finish(tx: Transaction): Promise<void>;
  /** Ends the claim, always. A job that was not finished is offered again a little later. */
  release(finished: boolean): Promise<void>;
}

/** A job is done at least once, and after a crash perhaps twice, so its handler must check what is stored. */
export interface Queue {
  /** The jobs exist if and only if the transaction commits. */
  add(tx: Transaction, kind: JobKind, jobs: Job[]): Promise<void>;
  /** Removes every job, for a restore. */
  clear(tx: Transaction): Promise<void>;
  /** Removes a user's jobs, for an erasure. One that is in hand fails, and is not offered again. */
  forget(tx: Transaction, userId: number): Promise<void>;
  /** Takes the first job that is not of these users, nor of a rank after `lastRank`. */
  claim(kind: JobKind, skippedUserIds: number[], lastRank?: number): Promise<Claim | undefined>;
  isBeingGraded(submissionId: number): Promise<boolean>;
  depth(kind: JobKind): Promise<number>;
}

/** The signal that a job of this kind was added. */
export const jobTopic = (kind: JobKind): string => `job:${kind}`;
