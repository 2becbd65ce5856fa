import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { outageCause } from './failures.ts';
import { PrismaClient } from './generated/sqlite/client.ts';
import { SqliteAdapter } from './sqlite-adapter.ts';
import { migrateSqlite } from './sqlite-migrate.ts';
import { longestWriteMs, type Store, type Transaction } from './store.ts';

const lockPatienceMs = 5000;
const transactionLimits = { maxWait: 60_000, timeout: longestWriteMs };

function connect(adapter: SqliteAdapter): PrismaClient {
  // Other formats record a stack trace for every query.
  return new PrismaClient({
    adapter,
    errorFormat: 'minimal',
  });
}

/**
 * Prisma's adapter has one connection, so a query made while a transaction is open joins it: a write is lost
 * when that rolls back, and a read sees what was never committed. So reads get a read-only connection of their
 * own, and the writing one runs nothing but transactions, one at a time.
 */
export async function openSqliteStore(file: string): Promise<Store> {
  await migrateSqlite(file);
  const url = `file:${file}`;
  const reader = connect(new SqliteAdapter({ url, readonly: true, timeout: 250 }));
  // SQLite would wait for another process's lock by blocking the event loop; `transact` waits instead.
  const writingAdapter = new SqliteAdapter({ url, timeout: 0 });
  const writer = connect(writingAdapter);
  const current = new AsyncLocalStorage<{ open: boolean }>();
  let lastWrite: Promise<unknown> = Promise.resolve();

  async function transact<T>(work: (tx: Transaction) => Promise<T>, giveUpAt: number): Promise<T> {
    for (;;) {
      const state = { open: false };
      try {
        return await writer.$transaction(async (tx) => {
          // Takes the write lock before anything is read, as BEGIN IMMEDIATE would.
          await tx.$executeRaw`DELETE FROM "SiteSetting" WHERE 0`;
          state.open = true;
          return current.run(state, work, tx);
        }, transactionLimits);
      } catch (error) {
        if (!outageCause(error)) throw error;
        // After a failed commit the adapter may still hold its transaction. It reconnects on next use.
        if (state.open) await writer.$disconnect();
        if (state.open || Date.now() >= giveUpAt) throw error;
        await sleep(5);
      } finally {
        state.open = false;
      }
    }
  }

  return {
    dialect: 'sqlite',
    read: reader,
    write(work, options) {
      if (current.getStore()?.open) throw new Error('A write inside a write would wait for itself.');
      const giveUpAt = Date.now() + lockPatienceMs;
      const result = lastWrite.then(() => {
        writingAdapter.flushes = !options?.isRepeatable;
        return transact(work, giveUpAt);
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
