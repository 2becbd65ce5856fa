import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../grader/shared/input-error.ts';
import { sqliteFileIn, type Settings } from '../base/settings.ts';
import { isDamaged } from '../base/store/failures.ts';
import { copyDatabase, isInUse, withSqliteFile } from '../base/store/sqlite-file.ts';
import { migrateSqlite, safetyCopyPath } from '../base/store/sqlite-migrate.ts';
import { backUpIfAny, isTreegradeDatabase, withScratchFile } from './backup.ts';
import { copyStore } from './copy-store.ts';

async function isWhole(file: string): Promise<boolean> {
  try {
    const [verdict] = await withSqliteFile(file, { readonly: true }, (copy) =>
      copy.column('PRAGMA integrity_check'),
    );
    return verdict === 'ok';
  } catch (error) {
    if (isDamaged(error)) return false;
    throw error;
  }
}

/** Lends a checked copy of a backup, migrated to this release. The backup itself is only read. */
export async function withMigratedCopy<T>(
  file: string,
  dataFolder: string,
  use: (copy: string) => Promise<T>,
): Promise<T> {
  if (!existsSync(file)) throw new InputError(`There is no file ${file}.`);
  if (!(await isTreegradeDatabase(file)) || !(await isWhole(file))) {
    throw new InputError(`${file} is not a Treegrade backup, or is damaged. Nothing was changed.`);
  }
  return withScratchFile(sqliteFileIn(dataFolder), async (copy) => {
    await copyDatabase(file, copy);
    await migrateSqlite(copy, { safetyCopy: false });
    return use(copy);
  });
}

/** Works on files alone, since what it replaces may be damaged or from a newer release. */
function swapFiles(database: string, replacement: string, keptAs: string): void {
  mkdirSync(dirname(keptAs), { recursive: true, mode: 0o700 });
  for (const suffix of ['', '-wal', '-shm'].filter((ending) => existsSync(database + ending))) {
    renameSync(database + suffix, keptAs + suffix);
  }
  renameSync(replacement, database);
}

/** Puts a backup in place of the database. Gives the path at which what it replaced is kept, if there was any. */
export function restore({ database, dataFolder }: Settings, file: string): Promise<string | undefined> {
  return withMigratedCopy(file, dataFolder, async (copy) => {
    const keptAs = safetyCopyPath(dataFolder, 'restore');
    if (database.dialect === 'sqlite' && !(existsSync(database.file) && (await isInUse(database.file)))) {
      swapFiles(database.file, copy, keptAs);
    } else {
      await backUpIfAny(database, keptAs);
      await copyStore(copy, database);
    }
    return existsSync(keptAs) ? keptAs : undefined;
  });
}
