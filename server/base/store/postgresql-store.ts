import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from './generated/postgresql/client.ts';
import type { PrismaClient as SqliteClient } from './generated/sqlite/client.ts';
import { migrationScript, migrationsTable, pendingMigrations } from './migrations.ts';
import { openPool } from './postgresql-pool.ts';
import type { Store } from './store.ts';

/** Prisma wants a limit, and restoring a large backup is one transaction. */
const longestWriteMs = 6 * 60 * 60 * 1000;

async function migrate(url: string): Promise<void> {
  const pool = openPool(url, { max: 1 });
  try {
    await pool.query(`BEGIN; SELECT pg_advisory_xact_lock(hashtextextended('migrations', 0))`);
    await pool.query(migrationScript('postgresql', []));
    const { rows } = await pool.query<{ name: string }>(
      `SELECT migration_name AS name FROM ${migrationsTable}`,
    );
    const applied = rows.map(({ name }) => name);
    await pool.query(migrationScript('postgresql', pendingMigrations('postgresql', applied)));
    await pool.query('COMMIT');
  } finally {
    await pool.end();
  }
}

export async function openPostgresqlStore(url: string): Promise<Store> {
  await migrate(url);
  const pool = openPool(url, {
    max: 10,
    lock_timeout: 5000,
    query_timeout: 60_000,
    // Frees the locks of a machine that vanished without closing its connections.
    idle_in_transaction_session_timeout: 60_000,
  });
  const client = new PrismaClient({
    adapter: new PrismaPg(pool),
    errorFormat: 'minimal',
  }) as unknown as SqliteClient;
  return {
    dialect: 'postgresql',
    read: client,
    write: (work, { lock, sharedLock } = {}) =>
      client.$transaction(
        async (tx) => {
          for (const name of [lock ?? []].flat())
            await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
          if (sharedLock)
            await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${sharedLock}, 0))`;
          return work(tx);
        },
        { maxWait: 5000, timeout: longestWriteMs },
      ),
    async close() {
      await client.$disconnect();
      await pool.end();
    },
  };
}
