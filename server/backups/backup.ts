import { existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { InputError } from '../../grader/shared/input-error.ts';
import { isDamaged } from '../base/store/failures.ts';
import type { StoreLocation } from '../base/store/location.ts';
import { isTreegrade } from '../base/store/migrations.ts';
import { copyDatabase, createPrivateFile, withSqliteFile } from '../base/store/sqlite-file.ts';
import { appliedMigrations } from '../base/store/sqlite-migrate.ts';

export function requireDatabaseFile(file: string): void {
  if (!existsSync(file))
    throw new InputError(`There is no database at ${file}. Name its folder with --data.`);
}

/** Whether it is a file with Treegrade's tables, of whatever release. */
export async function isTreegradeDatabase(file: string): Promise<boolean> {
  if (!statSync(file).isFile()) return false;
  try {
    return isTreegrade(await withSqliteFile(file, { readonly: true }, appliedMigrations));
  } catch (error) {
    if (isDamaged(error)) return false;
    throw error;
  }
}

/** A backup is never in WAL mode and a working database always is, which tells the two apart. */
async function isBackup(file: string): Promise<boolean> {
  if (!(await isTreegradeDatabase(file))) return false;
  const [mode] = await withSqliteFile(file, { readonly: true }, (database) =>
    database.column('PRAGMA journal_mode'),
  );
  return mode !== 'wal';
}

async function mayReplace(file: string): Promise<boolean> {
  if (!existsSync(file)) return true;
  const stats = statSync(file);
  return (stats.isFile() && stats.size === 0) || isBackup(file);
}

/** Lends a name beside `file`, so that a rename can put the finished work in place. */
export async function withScratchFile<T>(file: string, use: (scratch: string) => Promise<T>): Promise<T> {
  const scratch = `${file}.${process.pid}.partial`;
  const remove = (): void => {
    for (const path of ['', '-wal', '-shm', '-journal'].map((end) => scratch + end).filter(existsSync))
      rmSync(path);
  };
  // In a container, a run that was killed had this process id too.
  remove();
  try {
    return await use(scratch);
  } finally {
    remove();
  }
}

async function hasRows(file: string, table: string): Promise<boolean> {
  const rows = await withSqliteFile(file, { readonly: true }, (copy) =>
    copy.column(`SELECT 1 FROM "${table}" LIMIT 1`),
  );
  return rows.length > 0;
}

/** Tables alone are not enough: any command that was pointed at the wrong database has left those. */
async function holdsInstallation(file: string): Promise<boolean> {
  if (!(await isTreegradeDatabase(file))) return false;
  return (await hasRows(file, 'User')) || hasRows(file, 'Exercise');
}

/** A server that was started on a lost or a wrong database has made a new installation there. */
async function refuseToLoseAccounts(file: string, replacement: string): Promise<void> {
  if (!existsSync(file) || (await hasRows(replacement, 'User'))) return;
  if (!(await isTreegradeDatabase(file)) || !(await hasRows(file, 'User'))) return;
  throw new InputError(
    `The database has no accounts and ${file} has, so it was left alone. Check --data and DATABASE_URL, or name another file.`,
  );
}

/** Gives false, and leaves `file` as it was, when the database holds no installation. */
export function backUpIfAny(database: StoreLocation, file: string): Promise<boolean> {
  return withScratchFile(file, async (scratch) => {
    createPrivateFile(scratch);
    if (database.dialect === 'sqlite') await copyDatabase(database.file, scratch);
    else await (await import('./dump-postgresql.ts')).dumpPostgresql(database.url, scratch);
    if (!(await holdsInstallation(scratch))) return false;
    await refuseToLoseAccounts(file, scratch);
    renameSync(scratch, file);
    return true;
  });
}

/** Writes the whole installation as one SQLite file, from either database, while it serves. It only reads that. */
export async function backUp(database: StoreLocation, file: string): Promise<void> {
  if (database.dialect === 'sqlite') requireDatabaseFile(database.file);
  if (!(await mayReplace(file))) {
    throw new InputError(
      `${file} exists and is not an earlier backup, so it was left alone. Name another file.`,
    );
  }
  if (await backUpIfAny(database, file)) return;
  const [source, setting] =
    database.dialect === 'sqlite' ? [database.file, '--data'] : ['That PostgreSQL database', 'DATABASE_URL'];
  throw new InputError(
    `${source} holds no Treegrade installation, so nothing was backed up. Check ${setting}.`,
  );
}
