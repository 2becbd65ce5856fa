import { existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { InputError } from '../../grader/shared/input-error.ts';
import { isDamaged } from '../base/store/failures.ts';
import type { StoreLocation } from '../base/store/location.ts';
import { copyDatabase, withSqliteFile } from '../base/store/sqlite-file.ts';
import { appliedMigrations } from '../base/store/sqlite-migrate.ts';
import { copyStore } from './copy-store.ts';

export function requireDatabaseFile(file: string): void {
  if (!existsSync(file))
    throw new InputError(`There is no database at ${file}. Name its folder with --data.`);
}

/** Whether it is a file with Treegrade's tables, of whatever release. */
export async function isTreegradeDatabase(file: string): Promise<boolean> {
  if (!statSync(file).isFile()) return false;
  try {
    return (await withSqliteFile(file, { readonly: true }, appliedMigrations)).length > 0;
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
  try {
    return await use(scratch);
  } finally {
    for (const path of [scratch, `${scratch}-wal`, `${scratch}-shm`].filter(existsSync)) rmSync(path);
  }
}

/** Writes the whole installation as one SQLite file, from either database, while it serves. */
export async function backUp(database: StoreLocation, file: string): Promise<void> {
  if (database.dialect === 'sqlite') requireDatabaseFile(database.file);
  if (!(await mayReplace(file))) {
    throw new InputError(
      `${file} exists and is not an earlier backup, so it was left alone. Name another file.`,
    );
  }
  await withScratchFile(file, async (scratch) => {
    if (database.dialect === 'sqlite') {
      await copyDatabase(database.file, scratch);
    } else {
      await copyStore(database, { dialect: 'sqlite', file: scratch });
      await withSqliteFile(scratch, {}, (copy) => copy.run('PRAGMA journal_mode = DELETE'));
    }
    renameSync(scratch, file);
  });
}
