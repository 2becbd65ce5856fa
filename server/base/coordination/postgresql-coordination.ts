import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import { RateLimiterPostgres } from 'rate-limiter-flexible';
import { Alarm } from '../alarm.ts';
import type { Log } from '../log.ts';
import { openPostgresqlQueue } from '../queue/postgresql-queue.ts';
import { Signals } from '../signals.ts';
import { openPool } from '../store/postgresql-pool.ts';
import type { Coordination } from './coordination.ts';
import { Limiter } from './limiter.ts';

const channel = 'treegrade';
const reconnectMs = 1000;

/** Holds one connection open for notifications, and another when that breaks. Gives the function that stops it. */
function listen(pool: pg.Pool, hear: (payload: string) => void): () => Promise<void> {
  const alarm = new Alarm();
  let stopped = false;

  async function listenUntilBroken(): Promise<void> {
    const client = await pool.connect();
    try {
      client.on('notification', ({ payload }) => hear(payload ?? ''));
      // Asking again changes nothing, and fails once the connection is lost.
      while (!stopped) {
        await client.query(`LISTEN ${channel}`);
        await alarm.sleep(5 * reconnectMs);
      }
    } finally {
      client.release(true);
    }
  }

  const done = (async () => {
    while (!stopped) await listenUntilBroken().catch(() => alarm.sleep(reconnectMs));
  })();
  return () => {
    stopped = true;
    alarm.ring();
    return done;
  };
}

export async function openPostgresqlCoordination(url: string, log: Log): Promise<Coordination> {
  const { queue, stop: stopQueue } = await openPostgresqlQueue(url, log);
  const pool = openPool(url, { max: 4, query_timeout: 10_000 });
  const sender = `${randomUUID()} `;
  const signals = new Signals((topic) => {
    pool.query('SELECT pg_notify($1, $2)', [channel, sender + topic]).catch(() => undefined);
  });
  const stopListening = listen(pool, (payload) => {
    if (!payload.startsWith(sender)) signals.deliver(payload.slice(sender.length));
  });
  const table = { storeClient: pool, storeType: 'pool', tableName: 'RateLimit', tableCreated: true };
  return {
    queue,
    signals,
    limiter: new Limiter((options) => new RateLimiterPostgres({ ...options, ...table })),
    async close() {
      await Promise.all([stopListening(), stopQueue()]);
      await pool.end();
    },
  };
}
