import { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Log } from '../log.ts';
import { SqliteQueue } from '../queue/sqlite-queue.ts';
import { Signals } from '../signals.ts';
import type { StoreLocation } from '../store/location.ts';
import type { Store } from '../store/store.ts';
import type { Coordination } from './coordination.ts';
import { Limiter } from './limiter.ts';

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
