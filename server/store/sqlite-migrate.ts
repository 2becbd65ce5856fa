import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { migrationScript, migrationsTable, pendingMigrations } from './migrations.ts';
import { copyDatabase, withSqliteFile, type SqliteFile } from './sqlite-file.ts';

export async function appliedMigrations(database: SqliteFile): Promise<string[]> {
  const tables = await database.column('SELECT name FROM sqlite_master');
  if (!tables.includes(migrationsTable)) return [];
  return (await database.column(`SELECT migration_name FROM ${migrationsTable}`)).map(String);
}

/** Copies the database into the folder `backups` beside it, and gives the copy's path. */
export async function keepSafetyCopy(file: string, occasion: string): Promise<string> {
  const folder = join(dirname(file), 'backups');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const copy = join(folder, `${new Date().toISOString().replace(/[:.]/g, '-')}-before-${occasion}.db`);
  await copyDatabase(file, copy);
  return copy;
}

export async function migrateSqlite(file: string): Promise<void> {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  closeSync(openSync(file, 'a', 0o600));
  await withSqliteFile(file, {}, async (database) => {
    const upToDate = pendingMigrations('sqlite', await appliedMigrations(database)).length === 0;
    await database.run('PRAGMA journal_mode = WAL');
    if (upToDate) return;
    // Foreign keys are off because SQLite alters a table by dropping it, which would cascade.
    await database.run('PRAGMA synchronous = FULL; PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE');
    // Another process may have migrated while this one waited for the lock.
    const applied = await appliedMigrations(database);
    const pending = pendingMigrations('sqlite', applied);
    if (applied.length > 0 && pending.length > 0) await keepSafetyCopy(file, 'migration');
    await database.run(migrationScript('sqlite', pending));
    const [brokenTable] = await database.column('PRAGMA foreign_key_check');
    if (brokenTable) throw new Error(`Migrating would break a reference in ${JSON.stringify(brokenTable)}.`);
    await database.run('COMMIT');
  });
}
