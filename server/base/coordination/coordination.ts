import type { Queue } from '../queue/queue.ts';
import { Signals } from '../signals.ts';
import { Limiter } from './limiter.ts';

/** What processes share besides the tables. On one machine most of it can stay in memory. */
export interface Coordination {
  queue: Queue;
  signals: Signals;
  limiter: Limiter;
  close(): Promise<void>;
}
