import { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Log } from '../operations/log.ts';
import type { Queue } from '../queue/queue.ts';
import { SqliteQueue } from '../queue/sqlite-queue.ts';
import type { StoreLocation } from '../store/location.ts';
import type { Store } from '../store/store.ts';
import { Limiter } from './limiter.ts';
import { Signals } from './signals.ts';

/** What processes share besides the tables. On one machine most of it can stay in memory. */
export interface Coordination {
  queue: Queue;
  signals: Signals;
  limiter: Limiter;
  close(): Promise<void>;
}

export async function openCoordination(
  location: StoreLocation,
  store: Store,
  log: Log,
): Promise<Coordination> {
  if (location.dialect === 'postgresql') {
    return (await import('./postgresql-coordination.ts')).openPostgresqlCoordination(location.url, log);
  }
  return {
    queue: new SqliteQueue(store.read),
    signals: new Signals(),
    limiter: new Limiter((options) => new RateLimiterMemory(options)),
    close: () => Promise.resolve(),
  };
}
