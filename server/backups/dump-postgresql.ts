// In plain SQL, since Prisma's client knows only this release's schema and the database may be an earlier one's.
import pg from 'pg';
import { jobKinds } from '../base/queue/queue.ts';
import {
  isTreegrade,
  migrationScript,
  migrationsTable,
  pendingMigrations,
} from '../base/store/migrations.ts';
import { openPool } from '../base/store/postgresql-pool.ts';
import { withSqliteFile, type SqliteFile } from '../base/store/sqlite-file.ts';
import { listTables, rowsPerBatch, uncopiedTables } from './tables.ts';

/** Times are stored in UTC without saying so, and the driver would take them for local ones. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.TIMESTAMP, (text) => new Date(`${text.replace(' ', 'T')}Z`));

/** pg-boss's jobs, as the rows of SQLite's queue. */
const waitingJobs = `
  SELECT j.name AS "kind", s."id" AS "submissionId", s."userId", -j.priority AS "rank"
  FROM pgboss.job j JOIN "Submission" s ON s."id" = (j.data ->> 'submissionId')::int
  WHERE j.name IN (${jobKinds.map((kind) => `'${kind}'`).join()}) ORDER BY j.created_on, s."id"`;

async function hasTable(source: pg.PoolClient, name: string): Promise<boolean> {
  const { rows } = await source.query<{ found: boolean }>('SELECT to_regclass($1) IS NOT NULL AS found', [
    name,
  ]);
  return rows[0]?.found ?? false;
}

async function appliedMigrations(source: pg.PoolClient): Promise<string[]> {
  if (!(await hasTable(source, migrationsTable))) return [];
  const { rows } = await source.query<{ name: string }>(
    `SELECT migration_name AS name FROM ${migrationsTable}`,
  );
  return rows.map(({ name }) => name).sort();
}

async function copyRows(
  source: pg.PoolClient,
  query: string,
  target: SqliteFile,
  table: string,
): Promise<void> {
  await source.query(`DECLARE copied NO SCROLL CURSOR FOR ${query}`);
  for (;;) {
    const { rows, fields } = await source.query<unknown[]>({
      text: `FETCH ${rowsPerBatch(table)} FROM copied`,
      rowMode: 'array',
    });
    if (rows.length === 0) break;
    await target.insert(
      table,
      fields.map(({ name }) => name),
      rows,
    );
  }
  await source.query('CLOSE copied');
}

async function dump(source: pg.PoolClient, target: SqliteFile): Promise<void> {
  const applied = await appliedMigrations(source);
  if (!isTreegrade(applied)) return;
  // Refuses a newer release's, whose tables this one cannot know.
  pendingMigrations('postgresql', applied);
  const tables = (await listTables(applied)).filter(({ name }) => !uncopiedTables.includes(name));
  await target.run(migrationScript('sqlite', applied));

  // Locked before the snapshot is taken, since a restore would empty the tables even for a snapshot.
  await source.query(`
    BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY;
    SET LOCAL DateStyle = ISO;
    LOCK ${tables.map(({ name }) => `"${name}"`).join()} IN ACCESS SHARE MODE`);
  if ((await appliedMigrations(source)).length !== applied.length) {
    throw new Error('The database was upgraded just as the backup began. Back up again.');
  }
  await target.run('PRAGMA synchronous = FULL; BEGIN');
  for (const { name, columns } of tables) {
    const query = `SELECT ${columns.map((column) => `"${column}"`).join()} FROM "${name}"`;
    await copyRows(source, query, target, name);
  }
  if (await hasTable(source, 'pgboss.job')) await copyRows(source, waitingJobs, target, 'Job');
  await target.run('COMMIT');
}

/** Fills an empty file with the database as it was at one moment, in its own release's schema. It only reads. */
export async function dumpPostgresql(url: string, file: string): Promise<void> {
  const pool = openPool(url, { max: 1, types });
  try {
    const source = await pool.connect();
    await withSqliteFile(file, {}, (target) => dump(source, target)).finally(() => source.release());
  } finally {
    await pool.end();
  }
}
