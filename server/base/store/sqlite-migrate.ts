import { dirname, join } from 'node:path';
import { migrationScript, migrationsTable, pendingMigrations } from './migrations.ts';
import { copyDatabase, createPrivateFile, withSqliteFile, type SqliteFile } from './sqlite-file.ts';

export async function appliedMigrations(database: SqliteFile): Promise<string[]> {
  const tables = await database.column('SELECT name FROM sqlite_master');
  if (!tables.includes(migrationsTable)) return [];
  return (await database.column(`SELECT migration_name FROM ${migrationsTable}`)).map(String);
}

/** Where to keep a copy of the database before something that could harm it. */
export function safetyCopyPath(dataFolder: string, occasion: string): string {
  return join(
    dataFolder,
    'backups',
    `${new Date().toISOString().replace(/[:.]/g, '-')}-before-${occasion}.db`,
  );
}

export async function migrateSqlite(file: string, { safetyCopy = true } = {}): Promise<void> {
  createPrivateFile(file);
  await withSqliteFile(file, {}, async (database) => {
    const upToDate = pendingMigrations('sqlite', await appliedMigrations(database)).length === 0;
    await database.run('PRAGMA journal_mode = WAL');
    if (upToDate) return;
    // Foreign keys are off because SQLite alters a table by dropping it, which would cascade.
    await database.run('PRAGMA synchronous = FULL; PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE');
    // Another process may have migrated while this one waited for the lock.
    const pending = pendingMigrations('sqlite', await appliedMigrations(database));
    const isNew = (await database.column('SELECT name FROM sqlite_master')).length === 0;
    if (safetyCopy && !isNew && pending.length > 0) {
      await copyDatabase(file, safetyCopyPath(dirname(file), 'migration'));
    }
    await database.run(migrationScript('sqlite', pending));
    const [brokenTable] = await database.column('PRAGMA foreign_key_check');
    if (brokenTable) throw new Error(`Migrating would break a reference in ${JSON.stringify(brokenTable)}.`);
    await database.run('COMMIT');
  });
}
