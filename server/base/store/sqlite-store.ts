import { setTimeout as sleep } from 'node:timers/promises';
import { outageCause } from './failures.ts';
import { SqliteAdapter } from './sqlite-adapter.ts';
import { sqliteClient } from './sqlite-client.ts';
import { migrateSqlite } from './sqlite-migrate.ts';
import { SqliteWriter } from './sqlite-writer.ts';
import type { Store } from './store.ts';

const lockPatienceMs = 5000;

/**
 * Prisma's adapter has one connection, so a query made while a transaction is open joins it: a write is lost
 * when that rolls back, and a read sees what was never committed. So reads get a read-only connection of their
 * own, and the writing one runs nothing but transactions, one at a time.
 */
export async function openSqliteStore(file: string): Promise<Store> {
  await migrateSqlite(file);
  const url = `file:${file}`;
  const reader = sqliteClient(new SqliteAdapter({ url, readonly: true, timeout: 250 }));
  // SQLite would wait for another process's lock by blocking the event loop; `begin` waits instead.
  const writing = new SqliteWriter({ url, timeout: 0 });
  const writer = sqliteClient(writing);
  let lastWrite: Promise<unknown> = Promise.resolve();

  async function begin(flushes: boolean, giveUpAt: number): Promise<void> {
    for (;;) {
      try {
        if (!writing.isConnected) await writer.$connect();
        return writing.begin({ flushes });
      } catch (error) {
        if (!outageCause(error) || Date.now() >= giveUpAt) throw error;
        await sleep(5);
      }
    }
  }

  return {
    dialect: 'sqlite',
    read: reader,
    write(work, options) {
      if (writing.isInTransaction) throw new Error('A write inside a write would wait for itself.');
      const giveUpAt = Date.now() + lockPatienceMs;
      const result = lastWrite.then(async () => {
        await begin(!options?.isRepeatable, giveUpAt);
        try {
          // Awaited here, since a query of Prisma's starts only then.
          return await writing.complete(async () => await work(writer));
        } catch (error) {
          // Even the rollback may have failed. The next write connects again.
          if (outageCause(error)) await writer.$disconnect();
          throw error;
        }
      });
      lastWrite = result.catch(() => undefined);
      return result;
    },
    async close() {
      await lastWrite;
      await reader.$disconnect();
      await writer.$disconnect();
    },
  };
}
